// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["findSamples"], {"own":"dateOrder encoding name onProgress onWarning only requireEndMarker signal tech"}],
  [["readSampleSheet"], {"own":"dateOrder encoding name onProgress onWarning requireEndMarker signal"}],
  [["runPlate"], {"own":"consensus gather inputs keepReads lineages onProgress onSample onWarning outdir signal spikein threads thresholds title trim","siblings":"input","nested":{"consensus":{"own":"assembleDepth coverageMinPc coverageMinX decontam forceAmpScheme hetMinPc keepBam maskingMinDepth maskingMinFrs maxConsNPercent maxPercentAmpsFail maxSchemeRatio minSchemeScore noPrimers qcDepth reference references schemeFiles schemes"},"spikein":{"own":"CC IS RC gbc mapq mfs offspringCutoff outputIS panel qCutoff"},"trim":{"own":"adapters adapters2 minimumLength qualityCutoff","nested":{"adapters":{"own":"name parameters place sequence type"},"adapters2":{"own":"name parameters place sequence type"}}}}}],
  [["writeWorkflow"], {"own":"command folder inputs outdir threads","siblings":"input"}],
]);
