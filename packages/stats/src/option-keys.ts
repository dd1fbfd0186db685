// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["Fst","Y2","Y3","divergence","f2","f3","f4"], {"own":"indexes mode onProgress onWarning sampleSets signal spanNormalise windows","nested":{"sampleSets":{"own":"among individual node population time where","siblings":"individuals nodes populations"}}}],
  [["TajimasD"], {"own":"mode onProgress onWarning sampleSets signal windows","nested":{"sampleSets":{"own":"among individual node population time where","siblings":"individuals nodes populations"}}}],
  [["Y1","diversity","segregatingSites"], {"own":"mode onProgress onWarning sampleSets signal spanNormalise windows","nested":{"sampleSets":{"own":"among individual node population time where","siblings":"individuals nodes populations"}}}],
  [["alleleFrequencySpectrum"], {"own":"mode onProgress onWarning polarised sampleSets signal spanNormalise windows","peers":{"time_windows":""},"nested":{"sampleSets":{"own":"among individual node population time where","siblings":"individuals nodes populations"}}}],
  [["divergenceMatrix"], {"own":"mode onProgress onWarning sampleSets signal spanNormalise windows","peers":{"num_threads":""},"nested":{"sampleSets":{"own":"among individual node population time where","siblings":"individuals nodes populations"}}}],
  [["genealogicalNearestNeighbours"], {"own":"focal onProgress onWarning sampleSets signal","peers":{"num_threads":""},"nested":{"focal":{"own":"among individual node population time where","siblings":"individuals nodes populations"},"sampleSets":{"own":"among individual node population time where","siblings":"individuals nodes populations"}}}],
  [["generalStat"], {"own":"mode onProgress onWarning polarised signal spanNormalise strict summary weights windows"}],
  [["geneticRelatedness"], {"own":"centre indexes mode onProgress onWarning polarised proportion sampleSets signal spanNormalise windows","nested":{"sampleSets":{"own":"among individual node population time where","siblings":"individuals nodes populations"}}}],
  [["ldMatrix"], {"own":"mode onProgress onWarning positions sampleSets signal sites stat","siblings":"position","peers":{"indexes":""},"nested":{"sampleSets":{"own":"among individual node population time where","siblings":"individuals nodes populations"}}}],
  [["meanDescendants"], {"own":"onProgress onWarning sampleSets signal","nested":{"sampleSets":{"own":"among individual node population time where","siblings":"individuals nodes populations"}}}],
  [["namedSampleSets"], {"own":"onProgress onWarning signal"}],
  [["namedSampleSets selection"], {"own":"among individual node population time where","siblings":"individuals nodes populations"}],
  [["pairCoalescenceCounts"], {"own":"indexes onProgress onWarning pairNormalise sampleSets signal spanNormalise timeWindows windows","nested":{"sampleSets":{"own":"among individual node population time where","siblings":"individuals nodes populations"}}}],
  [["sampleCountStat"], {"own":"mode onProgress onWarning polarised sampleSets signal spanNormalise strict summary windows","nested":{"sampleSets":{"own":"among individual node population time where","siblings":"individuals nodes populations"}}}],
]);
