import { withoutCompressionSuffix } from "@haplokit/io/internal/files";
import type { ViridianLog } from "../viridian/log.ts";

const READS_ENDING = /\.(fastq|fq|fasta|fa|fna|bam)$/i;
const REPORT_ENDING = /(^|[._-])((cutadapt|viridian|trim|qc|snaq|log|report)(\.|$))*(json|csv)$/i;
const PROCESSED = /[._-](trimmed|trim|cleaned|filtered)(?=[._-]|$)/i;
/** Illumina's `_S7_L001_R1_001` and its shorter forms. `_S7` alone may be the name's own. */
const ILLUMINA_ENDING = /(_S\d+(?=_L\d{3}|_R[12]_\d{3}))?(_L\d{3})?((^|[._-])R[12](_\d{3})?)?$/;
export const MATE_NUMBER = /[._][12]$/;
/** Names of files and folders that say what is in them, and not whose it is. */
const ANONYMOUS =
  /^(\.*|-|\d|stdin|standard input|input|reads?|sample|out(put|dir)?|results?|logs?|consensus|viridian|cutadapt|trim(med)?|qc|spikein|snaq|fastqs?|dev|fd)$/i;

const partsOf = (path: string): string[] => path.split(/[\\/]/);
const fileOf = (path: string): string => withoutCompressionSuffix(partsOf(path).at(-1) ?? "");

export const isProcessed = (path: string): boolean => PROCESSED.test(fileOf(path));

/**
 * A reads file's name without its folder, extension, lane and mate: `run/A1_S7_L001_R1_001.fastq.gz` gives `A1`. A bare
 * `_1` or `_2` is a mate only if `paired`, since `patient_1.fq` and `patient_2.fq` may be two samples.
 */
export function sampleNameOfReads(path: string, { paired = true }: { paired?: boolean } = {}): string {
  const stem = fileOf(path).replace(READS_ENDING, "").replace(PROCESSED, "");
  return (paired ? stem.replace(MATE_NUMBER, "") : stem).replace(ILLUMINA_ENDING, "");
}

const RUN_LAYOUT =
  /(?:^|\/)samples\/([^/]+)\/(?:trim\.json|qc\.json|spikein\/snaq\.(?:json|csv)|consensus\/log\.json(?:\.gz)?)$/;

/** The sample's name, if the report lies where `haplokit run` puts it. */
export const nameInRunFolder = (file: string): string | undefined => RUN_LAYOUT.exec(partsOf(file).join("/"))?.[1];

const informative = (name: unknown): string | undefined =>
  typeof name === "string" && !ANONYMOUS.test(name) ? name : undefined;

/** The report's own name, or else the nearest folder's that says something. */
function nameOfReport(file: string): string | undefined {
  const names = [...partsOf(file).slice(0, -1), fileOf(file).replace(REPORT_ENDING, "")];
  return names.map((name) => name.replace(ILLUMINA_ENDING, "")).findLast(informative);
}

export function nameByReads(reads: string, paired: boolean, file: string): string {
  const name = reads.startsWith("/dev/") ? "" : sampleNameOfReads(reads, { paired });
  return informative(name.replace(MATE_NUMBER, ""))
    ? name
    : (informative(partsOf(reads).at(-2)) ?? nameOfReport(file) ?? "sample");
}

export function nameOfViridianRun({ run_summary: { options } }: ViridianLog, file: string): string {
  const given = options?.sample_name;
  if (typeof given === "string" && given !== "sample" && given !== "") return given;
  const reads = options?.reads1 ?? options?.reads ?? options?.reads_bam;
  const byReads = typeof reads === "string" ? nameByReads(reads, Boolean(options?.reads2), "") : "sample";
  // Above a folder named `out` there may be the whole project's, so there the reads are the better guide.
  const nearby = nameOfReport(partsOf(file).slice(-2).join("/"));
  return nearby ?? informative(byReads) ?? nameOfReport(file) ?? "sample";
}
