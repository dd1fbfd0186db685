// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["Graph.decapitate","Graph.removeUnusedNodes","GraphTables.decapitate","GraphTables.removeUnusedNodes"], {"own":"recordProvenance"}],
  [["Graph.sampleResolve","GraphTables.sampleResolve"], {"own":"recordProvenance","peers":{"sort":"The result is always sorted."}}],
  [["Graph.simplify","GraphTables.simplify"], {"own":"keepInputRoots recordProvenance"}],
  [["Graph.toTreeSequence"], {"own":"sequenceLength"}],
  [["GraphBase.findMrcaRegions"], {"own":"timeCutoff uChromosomes vChromosomes"}],
  [["GraphBase.lift"], {"own":"timeCutoff"}],
  [["GraphBase.lift locus","GraphBase.translate"], {"own":"chromosome position","siblings":"positions"}],
  [["GraphTables.equals"], {"own":"ignoreProvenance"}],
  [["GraphTables.fromTreeSequence"], {"own":"chromosome onWarning"}],
  [["GraphTables.load"], {"own":"maxBytes name onProgress onWarning requireEndMarker signal"}],
  [["readLoci"], {"own":"byFile decimalMark delimiter encoding headerLine name onLayout onProgress onWarning requireEndMarker signal strict worksheet"}],
  [["writeGraphFile"], {"own":"signal"}],
]);
