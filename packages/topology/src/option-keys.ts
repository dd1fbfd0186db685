// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["allTreeLabellings","allTreeShapes","allTrees","unrank"], {"own":"branchLength span"}],
  [["countTopologies"], {"own":"sampleSets","nested":{"sampleSets":{"own":"among individual node population time where","siblings":"individuals nodes populations"}}}],
  [["generateBalanced"], {"own":"arity branchLength span","siblings":"recordProvenance","peers":{"record_provenance":""}}],
  [["generateComb","generateStar"], {"own":"branchLength span","siblings":"recordProvenance","peers":{"record_provenance":""}}],
  [["generateRandomBinary"], {"own":"branchLength randomSeed span","siblings":"recordProvenance","peers":{"record_provenance":""}}],
  [["topologyPercentages"], {"own":"onProgress onWarning sampleSets signal windows","nested":{"sampleSets":{"own":"among individual node population time where","siblings":"individuals nodes populations"}}}],
]);
