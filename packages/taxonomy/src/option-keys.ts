// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["CladeHierarchy.coaxName"], {"own":"lenient"}],
  [["Taxonomy.descendants"], {"own":"tipOnly"}],
  [["aggregateTable"], {"own":"allowUnknown asOf checkFirst column delimiter encoding groupColumn minCount minShare name offTarget onProgress onWarning recombinants requireEndMarker signal sortClades targets"}],
  [["asOfAggregator"], {"own":"recombinants"}],
  [["chooseTargets"], {"own":"keep minCount minShare recombinants"}],
  [["countLineages"], {"own":"allowUnknown asOf by column dateColumn dateOf dateOrder delimiter dropUnassigned encoding minCount minShare name offTarget onProgress onWarning recombinants requireEndMarker signal sortClades targets"}],
  [["formatTaxa"], {"own":"plain separator","peers":{"sep":"separator"}}],
  [["groupLineages"], {"own":"allowUnknown asOf minCount minShare offTarget onWarning recombinants sortClades targets"}],
  [["new CladeHierarchy"], {"own":"name"}],
  [["phylogeneticAggregator"], {"own":"offTarget recombinants sortClades"}],
  [["readHierarchy","readVersion"], {"own":"encoding name onProgress onWarning requireEndMarker signal"}],
  [["readTaxa"], {"own":"column encoding hierarchy isTip name onProgress onWarning requireEndMarker signal taxonomy","peers":{"nomenclature":"hierarchy","taxonomy_scheme":"taxonomy"}}],
  [["tallyLineages"], {"own":"allowUnknown column delimiter encoding name onProgress onWarning requireEndMarker signal"}],
  [["taxonomyGraph","taxonomyTree"], {"own":"insertTips lenient","peers":{"name_cleanup_fun":"Clean the names first, or set lenient."}}],
  [["writeTaxa"], {"own":"plain"}],
]);
