// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["findSamples"], {"own":"byFile dateOrder decimalMark delimiter encoding headerLine name onLayout onProgress onWarning only requireEndMarker signal strict tech worksheet"}],
  [["readSampleSheet"], {"own":"byFile dateOrder decimalMark delimiter encoding headerLine name onLayout onProgress onWarning requireEndMarker signal strict worksheet"}],
  [["runPlate"], {"own":"consensus gather inputs keepReads lineages onProgress onSample onWarning outdir signal spikein threads thresholds title trim","siblings":"input","nested":{"consensus":{"own":"assembleDepth coverageMinPc coverageMinX decontam forceAmpScheme hetMinPc keepBam maskingMinDepth maskingMinFrs maxConsNPercent maxPercentAmpsFail maxSchemeRatio minSchemeScore noPrimers qcDepth reference references schemeFiles schemes"},"spikein":{"own":"CC IS RC gbc mapq mfs offspringCutoff outputIS panel qCutoff"},"trim":{"own":"adapters adapters2 minimumLength qualityCutoff","nested":{"adapters":{"own":"name parameters place sequence type"},"adapters2":{"own":"name parameters place sequence type"}}}}}],
  [["writeWorkflow"], {"own":"command folder inputs outdir threads","siblings":"input"}],
]);
