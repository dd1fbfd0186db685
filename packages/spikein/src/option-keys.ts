// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["analyzeSample"], {"own":"CC IS RC commandLine fileDate gbc kept mapq mfs offspringCutoff onProgress onWarning outputIS qCutoff sam signal","nested":{"sam":{"own":"pass recombinant uninformative"}}}],
  [["readPanel"], {"own":"byFile decimalMark delimiter encoding headerLine name onLayout onProgress onWarning requireEndMarker signal strict worksheet"}],
  [["readPanel files"], {"own":"baseChanges normalization reference","siblings":"references"}],
  [["runSpikein"], {"own":"CC IS RC append commandLine gbc inputs mapq mfs offspringCutoff onProgress onWarning outputIS outputSAM qCutoff signal","siblings":"input"}],
  [["writeBaseChanges"], {"own":"onProgress onWarning signal"}],
]);
