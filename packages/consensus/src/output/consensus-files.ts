import { invalidOption, quote } from "@haplokit/core/internal";
import { checkOptions } from "../option-keys.ts";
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
  checkOptions("consensusFiles", options);
  checkFileOptions(options);
  const { log, sampleName, sequences, scored } = result;
  const file = (name: string, text: string): [string, Uint8Array] => [name, new TextEncoder().encode(text)];
  const hasSeveral = sequences.length > 1;
  const parts = sequences.map((each, i) => ({ ...each, entry: log.reference_sequences?.[i] ?? log }));
  const present = parts.filter(({ entry }) => entry.result !== "Absent");
  const panels = (present.length > 0 ? present : parts).map(({ name, reads, entry }) => ({
    title: `${sampleName}: read depth${hasSeveral ? ` along ${name}` : ""}`,
    depth: reads.depth,
    amplicons: entry.amplicons ?? [],
  }));
  yield file(FILES.depthPlot, plotDepth(panels, result.limits.coverageMinX, `${sampleName}: read depth`));
  if (scored && log.scheme_choice) {
    yield file(FILES.scorePlot, plotSchemeScores(scored.schemes, scored.ends, `${sampleName}: scheme scores`));
  }

  const labelled = sequences.flatMap(({ masked, amplicons = [], reads: { reference } }) =>
    masked ? { reference, masked, labels: schemeLabels(amplicons, reference.sequence.length) } : [],
  );
  if (labelled.length > 0) {
    const references = sequences.map(({ reads }) => reads.reference);
    yield file(FILES.variants, formatVcf(labelled, references, sampleName));
    yield [FILES.qc, formatQcTable(labelled, hasSeveral)];
  }

  const passed = parts.filter(({ consensus }) => consensus !== undefined);
  const records = (suffix: string, key: "masked_consensus" | `masked_consensus_msa_${MsaKind}`) =>
    passed
      .map(({ name, entry }) =>
        fasta([sampleName, ...(hasSeveral ? [name] : []), suffix].join("."), entry.sequences?.[key] ?? ""),
      )
      .join("");
  if (passed.length > 0) {
    yield file(FILES.consensus, records("masked", "masked_consensus"));
    for (const kind of new Set(options.writeMsa)) {
      yield file(msaFile(kind), records(`masked_msa.${kind}`, `masked_consensus_msa_${kind}`));
    }
  }
  yield [FILES.log, formatLog(log)];
}

const fasta = (name: string, sequence: string): string => `>${name}\n${sequence.replace(/.{1,60}/g, "$&\n")}`;
