// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["Nomenclature.coaxName"], {"own":"lenient"}],
  [["Nomenclature.getHistory"], {"own":"stopAtHybrid"}],
  [["Nomenclature.partialCompress"], {"own":"acceptedAliases upTo"}],
  [["loadNomenclature","loadSarsCov2"], {"own":"cacheFolder cumulativeAlias maxSublevels md5 onProgress onWarning refresh separator sha256 signal special timeoutMs withdrawnAliases","peers":{"local_alias_path":"The alias key is the first argument.","repo_alias_path":"The alias key is the first argument.","repo_versioning_path":"Give a past version to asOfAggregator.","versioning_extractor":"Give a past version to asOfAggregator."}}],
  [["new Nomenclature"], {"own":"cumulativeAlias lineOf maxSublevels origin separator special withdrawnAliases","peers":{"local_alias_path":"The alias key is the first argument.","repo_alias_path":"The alias key is the first argument.","repo_versioning_path":"Give a past version to asOfAggregator.","versioning_extractor":"Give a past version to asOfAggregator."},"nested":{"origin":{"own":"downloadedAt name"}}}],
  [["parseNomenclature"], {"own":"cumulativeAlias lineOf maxSublevels origin separator special withdrawnAliases","nested":{"origin":{"own":"downloadedAt name"}}}],
  [["readNomenclature"], {"own":"cumulativeAlias lineOf maxSublevels onWarning origin separator signal special withdrawnAliases","nested":{"origin":{"own":"downloadedAt name"}}}],
]);
