// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["analyzeGenomes"], {"own":"onProgress onWarning signal"}],
  [["fetchCladeDataset"], {"own":"cacheFolder onProgress onWarning outputDir outputZip server signal tag"}],
  [["listCladeDatasets"], {"own":"cacheFolder onProgress onWarning search server signal"}],
  [["loadCladeDataset"], {"own":"alignmentPreset allowedMismatches annotation cacheFolder cdsSelection excessBandwidth gapAlignmentSide kmerDistance kmerLength maxAlignmentAttempts maxBandArea minLength minMatchLength minSeedCover name onProgress onWarning pathogenJson penaltyGapExtend penaltyGapOpen penaltyGapOpenInFrame penaltyGapOpenOutOfFrame penaltyMismatch reference replaceUnknown retryReverseComplement scoreMatch server signal tag terminalBandwidth tree windowSize","siblings":"references"}],
  [["readCladeDataset"], {"own":"alignmentPreset allowedMismatches annotation cdsSelection excessBandwidth gapAlignmentSide kmerDistance kmerLength maxAlignmentAttempts maxBandArea minLength minMatchLength minSeedCover name onProgress onWarning pathogenJson penaltyGapExtend penaltyGapOpen penaltyGapOpenInFrame penaltyGapOpenOutOfFrame penaltyMismatch reference replaceUnknown retryReverseComplement scoreMatch signal terminalBandwidth tree windowSize","siblings":"references"}],
  [["runClades"], {"own":"alignmentPreset allowedMismatches annotation cacheFolder cdsSelection columns datasets excessBandwidth extraColumns gapAlignmentSide includeReference inputs kmerDistance kmerLength maxAlignmentAttempts maxBandArea minLength minMatchLength minSeedCover onProgress onWarning outputAll outputBasename outputCsv outputFasta outputJson outputNdjson outputSelection outputTranslations outputTree outputTreeNwk outputTsv pathogenJson penaltyGapExtend penaltyGapOpen penaltyGapOpenInFrame penaltyGapOpenOutOfFrame penaltyMismatch reference replaceUnknown retryReverseComplement scoreMatch server signal tag terminalBandwidth threads tree windowSize","siblings":"dataset input references"}],
  [["writeAlignedFasta"], {"own":"cds dataset includeReference","siblings":"datasets"}],
  [["writeCladeJson","writePlacedTree"], {"own":"dataset format","siblings":"datasets"}],
  [["writeCladeTable"], {"own":"columns dataset extraColumns format","siblings":"datasets"}],
]);
