// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["CladeHierarchy.coaxName"], {"own":"lenient"}],
  [["Taxonomy.descendants"], {"own":"tipOnly"}],
  [["aggregateTable"], {"own":"allowUnknown asOf byFile checkFirst column decimalMark delimiter encoding groupColumn headerLine minCount minShare name offTarget onLayout onProgress onWarning recombinants requireEndMarker signal sortClades strict targets worksheet"}],
  [["asOfAggregator"], {"own":"recombinants"}],
  [["chooseTargets"], {"own":"keep minCount minShare recombinants"}],
  [["countLineages"], {"own":"allowUnknown asOf by byFile column countColumn dateColumn dateOf dateOrder decimalMark delimiter dropUnassigned encoding headerLine minCount minShare name offTarget onLayout onProgress onWarning recombinants requireEndMarker signal sortClades strict targets worksheet"}],
  [["formatTaxa"], {"own":"plain separator","peers":{"sep":"separator"}}],
  [["groupLineages"], {"own":"allowUnknown asOf minCount minShare offTarget onWarning recombinants sortClades targets"}],
  [["new CladeHierarchy"], {"own":"name"}],
  [["phylogeneticAggregator"], {"own":"offTarget recombinants sortClades"}],
  [["readHierarchy","readVersion"], {"own":"byFile decimalMark delimiter encoding headerLine name onLayout onProgress onWarning requireEndMarker signal strict worksheet"}],
  [["readNames"], {"own":"byFile decimalMark delimiter encoding headerLine hierarchy name onLayout onProgress onWarning requireEndMarker signal strict worksheet"}],
  [["readTaxa"], {"own":"byFile column decimalMark delimiter encoding headerLine hierarchy isTip name onLayout onProgress onWarning requireEndMarker signal strict taxonomy worksheet","peers":{"nomenclature":"hierarchy","taxonomy_scheme":"taxonomy"}}],
  [["tallyLineages"], {"own":"allowUnknown byFile column decimalMark delimiter encoding headerLine name onLayout onProgress onWarning requireEndMarker signal strict worksheet"}],
  [["taxonomyGraph","taxonomyTree"], {"own":"insertTips lenient","peers":{"name_cleanup_fun":"Clean the names first, or set lenient."}}],
  [["writeTaxa"], {"own":"plain"}],
]);
