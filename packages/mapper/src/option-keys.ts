// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["align"], {"own":"mode scoring","peers":{"match":"scoring.match","match_score":"scoring.match","mismatch":"scoring.mismatch","mismatch_score":"scoring.mismatch","gap_open":"scoring.gapOpen","open_gap_score":"scoring.gapOpen","gap_extend":"scoring.gapExtend","extend_gap_score":"scoring.gapExtend"},"nested":{"scoring":{"own":"gapExtend gapOpen match mismatch"}}}],
  [["bamWriter"], {"own":"commandLine index level sample scratch signal sortBytes","siblings":"samples"}],
  [["mapFiles"], {"own":"commandLine endBonus format level maxFragment minScore onProgress onWarning output preset reads reference sample scoring signal threads tmpDir wildcards","siblings":"read2 references samples wildcard","nested":{"scoring":{"own":"gapExtend gapOpen match mismatch"}}}],
  [["mapReads"], {"own":"batchBytes onProgress onWarning signal"}],
  [["new Mapper"], {"own":"endBonus maxFragment minScore preset scoring wildcards","siblings":"wildcard","nested":{"scoring":{"own":"gapExtend gapOpen match mismatch"}}}],
  [["new Pileup"], {"own":"contig left right"}],
  [["openAlignments","readReference"], {"own":"onProgress onWarning signal"}],
  [["samWriter"], {"own":"commandLine sample","siblings":"samples"}],
]);
