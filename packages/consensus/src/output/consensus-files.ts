import { invalidOption, quote } from "@haplokit/core/internal";
import type { ConsensusResult } from "../run-consensus.ts";
import { formatLog } from "./format-log.ts";
import { plotDepth, plotSchemeScores } from "./plots.ts";
import { formatQcTable } from "./qc-table.ts";
import { schemeLabels } from "./scheme-labels.ts";
import { formatVcf } from "./vcf.ts";

export const MSA_KINDS = ["indel_as_N", "indel_as_ref"] as const;
export type MsaKind = (typeof MSA_KINDS)[number];

export interface FileOptions {
  /** The alignments to the reference to give as FASTA files. */
  writeMsa?: readonly MsaKind[];
}

export const FILES = {
  consensus: "consensus.fa",
  variants: "variants.vcf",
  qc: "qc.tsv",
  log: "log.json",
  depthPlot: "scheme_id.depth_across_genome.svg",
  scorePlot: "scheme_id.score_plot.svg",
} as const;
export const msaFile = (kind: MsaKind): string => `msa.${kind}.fa`;

export function checkFileOptions({ writeMsa = [] }: FileOptions): void {
  const unknown = writeMsa.find((kind) => !MSA_KINDS.includes(kind));
  if (unknown !== undefined) throw invalidOption(`an MSA is ${MSA_KINDS.join(" or ")}, not ${quote(unknown)}`);
}

/**
 * Viridian's files for as far as a run came, by name and uncompressed, with the log last. Only a run that passed has
 * FASTA files, so that no later step takes a failed consensus for a good one.
 */
export function* consensusFiles(
  result: ConsensusResult,
  options: FileOptions = {},
): Generator<[name: string, contents: Uint8Array]> {
  checkFileOptions(options);
  const { log, sampleName, reads, masked, consensus } = result;
  const file = (name: string, text: string): [string, Uint8Array] => [name, new TextEncoder().encode(text)];
  const title = (what: string) => `${sampleName}: ${what}`;
  yield file(
    FILES.depthPlot,
    plotDepth(reads.depth, result.limits.coverageMinX, log.amplicons ?? [], title("read depth")),
  );
  if (log.scheme_choice)
    yield file(FILES.scorePlot, plotSchemeScores(result.schemes, reads.ends, title("scheme scores")));
  if (masked) {
    const labels = schemeLabels(result.amplicons ?? [], reads.depth.length);
    yield file(FILES.variants, formatVcf(masked, reads.reference, labels, sampleName));
    yield [FILES.qc, formatQcTable(masked, reads.reference.sequence, labels)];
  }
  if (consensus !== undefined) {
    yield file(FILES.consensus, fasta(`${sampleName}.masked`, consensus));
    for (const kind of new Set(options.writeMsa)) {
      const sequence = log.sequences?.[`masked_consensus_msa_${kind}`] ?? "";
      yield file(msaFile(kind), fasta(`${sampleName}.masked_msa.${kind}`, sequence));
    }
  }
  yield [FILES.log, formatLog(log)];
}

const fasta = (name: string, sequence: string): string => `>${name}\n${sequence.replace(/.{1,60}/g, "$&\n")}`;
