import { describeFlags, type Flag } from "./argparse.ts";

/** `flag("-a --adapter ADAPTER", "…")`. */
function flag(usage: string, help?: string): Flag {
  const words = usage.split(" ");
  return {
    names: words.filter((word) => word.startsWith("-")),
    value: words.find((word) => !word.startsWith("-")),
    help,
  };
}

const GENERAL = {
  help: flag("-h --help", "Show this help."),
  version: flag("--version", "Show the version."),
  debug: flag("--debug", "Print the options as they were understood, on standard error."),
  threads: flag(
    "-j --threads --cores N",
    "Threads to use; 0 is one for each core. The results do not depend on it. Default: 1.",
  ),
  bufferSize: flag("--buffer-size BYTES"),
};

const ADAPTERS = {
  back: flag("-a --adapter ADAPTER", "A 3' adapter: it goes, with all that follows it. ADAPTER$ must end the read."),
  front: flag("-g --front ADAPTER", "A 5' adapter: it goes, with all that precedes it. ^ADAPTER must start the read."),
  anywhere: flag("-b --anywhere ADAPTER", "An adapter that counts as 5' if it starts the read, and as 3' otherwise."),
  errorRate: flag(
    "-e --error-rate --errors E",
    "Errors allowed per matched base, or from 1 up in a whole adapter. Default: 0.1.",
  ),
  noIndels: flag("--no-indels", "Allow mismatches only."),
  times: flag("-n --times COUNT", "Remove up to COUNT adapters from a read. Default: 1."),
  overlap: flag("-O --overlap LENGTH", "The fewest bases that count as a match. Default: 3."),
  matchReadWildcards: flag("--match-read-wildcards", "Read IUPAC codes in reads as wildcards."),
  noAdapterWildcards: flag("-N --no-match-adapter-wildcards", "Read IUPAC codes in adapters as plain letters."),
  action: flag(
    "--action ACTION",
    "What to do with a match: trim (the default), retain (trim, but keep the adapter), mask (with N), lowercase, crop (keep only the adapter) or none.",
  ),
  noTrim: flag("--no-trim"),
  maskAdapter: flag("--mask-adapter"),
  revcomp: flag("--rc --revcomp", "Also try the other strand, or the mates swapped, and keep the better."),
  noIndex: flag("--no-index", "Align anchored adapters one by one instead of looking them up."),
};

const CHANGES = {
  cut: flag("-u --cut LENGTH", "First remove LENGTH bases from the start, or if negative from the end."),
  nextseqTrim: flag("--nextseq-trim CUTOFF", "Trim the 3' end by quality, counting every G as poor."),
  qualityCutoff: flag(
    "-q --quality-cutoff [5',]3'",
    "Trim poor bases from the 3' end, or from both ends, before adapters.",
  ),
  qualityBase: flag("--quality-base N", "The character code of quality 0. Default: 33."),
  polyA: flag("--poly-a", "Trim poly-A tails, and poly-T heads from R2."),
  length: flag("-l --length LENGTH", "After adapters, keep the first LENGTH bases, or if negative the last."),
  trimN: flag("--trim-n", "Trim N from both ends."),
  lengthTag: flag("--length-tag TAG", "Set the number after TAG in each name to the read's length."),
  stripSuffix: flag("--strip-suffix TEXT", "Remove TEXT from the end of names. May be repeated."),
  prefix: flag("-x --prefix TEXT", "Put TEXT before names. {name} stands for the adapter found."),
  suffix: flag("-y --suffix TEXT", "Put TEXT after names, likewise."),
  rename: flag(
    "--rename TEMPLATE",
    "Build names from {id}, {comment}, {header}, {adapter_name}, {match_sequence}, {cut_prefix}, {cut_suffix} and {rc}; for pairs also {rn}, {r1.FIELD} and {r2.FIELD}.",
  ),
  zeroCap: flag("-z --zero-cap", "Raise negative qualities to 0."),
};

const FILTERS = {
  minimumLength: flag("-m --minimum-length LEN[:LEN2]", "Discard shorter reads."),
  maximumLength: flag("-M --maximum-length LEN[:LEN2]", "Discard longer reads."),
  maxN: flag("--max-n COUNT", "Discard reads with more N bases. Below 1 it is a share of the read."),
  maxExpectedErrors: flag("--max-ee --max-expected-errors E", "Discard reads whose qualities predict more errors."),
  maxAverageErrorRate: flag("--max-aer --max-average-error-rate RATE", "The same, per base."),
  discardTrimmed: flag("--discard --discard-trimmed", "Discard reads with an adapter."),
  discardUntrimmed: flag("--trimmed-only --discard-untrimmed", "Discard reads without one."),
  discardCasava: flag("--discard-casava", "Discard reads whose comment has :Y:."),
};

const OUTPUT = {
  output: flag(
    "-o --output FILE",
    "Where the reads go; standard output by default. The ending picks FASTA or FASTQ, and .gz, .bz2, .xz or .zst. {name} in it gives each adapter its own file.",
  ),
  fasta: flag("--fasta", "Write FASTA to standard output."),
  compressionLevel: flag("--compression-level N", "Default: 1."),
  fastCompression: flag("-Z"),
  quiet: flag("--quiet", "Print only errors."),
  report: flag("--report full|minimal", "Which report to print. Default: full."),
  json: flag("--json FILE", "Write the report as JSON."),
  gcContent: flag("--gc-content PERCENT", "For the report's expected counts. Default: 50."),
  infoFile: flag("--info-file FILE", "Write a row for each match, and for each read without one."),
  restFile: flag("-r --rest-file FILE", "Write what lies beyond each adapter."),
  wildcardFile: flag("--wildcard-file FILE", "Write the bases that matched an adapter's N."),
  tooShortOutput: flag("--too-short-output FILE", "Keep the reads that -m discards."),
  tooLongOutput: flag("--too-long-output FILE", "Keep the reads that -M discards."),
  untrimmedOutput: flag("--untrimmed-output FILE", "Put reads without an adapter here instead."),
};

/** Any of these makes the run paired. */
export const PAIRED = {
  back2: flag("-A ADAPTER", "As -a, for R2."),
  front2: flag("-G ADAPTER", "As -g, for R2."),
  anywhere2: flag("-B ADAPTER", "As -b, for R2."),
  cut2: flag("-U LENGTH", "As -u, for R2."),
  qualityCutoff2: flag("-Q [5',]3'", "As -q, for R2. Default: as R1."),
  length2: flag("-L LENGTH", "As -l, for R2. Default: as R1."),
  pairedOutput: flag(
    "-p --paired-output FILE",
    "Where R2 goes. {name1} and {name2} in -o and -p sort pairs by both adapters.",
  ),
  interleaved: flag("--interleaved", "Mates alternate in a lone input, and in each output that has no partner."),
  pairAdapters: flag("--pair-adapters", "Remove the nth adapters of R1 and R2 together or not at all."),
  pairFilter: flag("--pair-filter any|both|first", "Which mates must meet a filter for the pair to go. Default: any."),
  infoFilePaired: flag("--info-file-paired FILE", "As --info-file, for R2."),
  tooShortPairedOutput: flag("--too-short-paired-output FILE", "As --too-short-output, for R2."),
  tooLongPairedOutput: flag("--too-long-paired-output FILE", "As --too-long-output, for R2."),
  untrimmedPairedOutput: flag("--untrimmed-paired-output FILE", "As --untrimmed-output, for R2."),
};

export const FLAGS = { ...GENERAL, ...ADAPTERS, ...CHANGES, ...FILTERS, ...OUTPUT, ...PAIRED };
export type FlagKey = keyof typeof FLAGS;

export function help(): string {
  return `Usage: haplokit trim [options] INPUT [INPUT2]

Removes adapters and poor bases from FASTQ, FASTA or unaligned BAM, plain or compressed; - is standard input.
It takes the options of cutadapt 5.2 and gives the same results.

${describeFlags(GENERAL)}

Adapters (the best match is removed; file:PATH reads them from FASTA, and FIRST...SECOND links two):
${describeFlags(ADAPTERS)}

Other changes:
${describeFlags(CHANGES)}

Filters:
${describeFlags(FILTERS)}

Output:
${describeFlags(OUTPUT)}

Pairs:
${describeFlags(PAIRED)}

Examples:
  haplokit trim -a AGATCGGAAGAGC -q 20 -m 20 -o trimmed.fq.gz reads.fq.gz
  haplokit trim -a AGATCGGAAGAGC -A AGATCGGAAGAGC -j 4 -o out_1.fq.gz -p out_2.fq.gz reads_1.fq.gz reads_2.fq.gz
`;
}
