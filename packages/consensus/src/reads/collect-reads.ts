import { HaplokitError } from "@haplokit/core";
import { invalidOption, option, quote, throwIfAborted, tooLarge, wording } from "@haplokit/core/internal";
import type { Input } from "@haplokit/io";
import { type AlignmentWriter, type Contig, type NamedSequence, openAlignments } from "@haplokit/mapper";
import type { ReadsInput, ReadsOptions } from "@haplokit/reads";
import { type Chunk, type ChunkWorkers, openChunks, processChunks } from "@haplokit/reads/internal/chunks";
import { checkOptions } from "../option-keys.ts";
import { checkTech, type Limits, resolveLimits, type Tech } from "../options.ts";
import { checkReferences } from "../read-genome.ts";
import type { Scheme } from "../schemes/scheme.ts";
import { MAX_SCHEMES, MAX_WAITING_MATES } from "../sizes.ts";
import { ChunkMapper, type MappedChunk, type MappingJob } from "./chunk-mapper.ts";
import { CircleCollector } from "./circle-collector.ts";
import { Collector, type MappedReads } from "./collector.ts";
import { SequenceCollector } from "./sequence-collector.ts";
import { type Template, templatesOf } from "./templates.ts";

export interface CollectOptions extends ReadsOptions, Partial<Pick<Limits, "qcDepth">> {
  /** FASTQ or FASTA: single reads, `[first, second]`, `{ interleaved }` or `{ lanes }`. */
  reads?: ReadsInput;
  /** In place of `reads`: SAM or BAM that is mapped to the same reference. */
  readsBam?: Input;
  tech: Tech;
  /** In capitals, as `readGenome` gives it. */
  reference: NamedSequence;
  /** Those that the reads may have been made with. */
  schemes: readonly Scheme[];
  /** For shotgun, capture and primer-trimmed reads, in which every base is evidence. `schemes` must then be empty. */
  noPrimers?: boolean;
  /** Reads that match none of these are discarded before anything is counted or written. */
  decontam?: readonly NamedSequence[];
  /** Gets every alignment of `reads`, in their order. The caller finishes it. */
  alignments?: AlignmentWriter;
  /** @internal */
  startThreads?: (job: MappingJob) => ChunkWorkers<MappedChunk>;
}

/** Small enough that a batch stays in the processor's cache from parsing to counting. */
const BATCH_BYTES = 1 << 18;

export function checkCollectOptions(options: CollectOptions, references: readonly NamedSequence[]): void {
  const { reads, readsBam, tech, schemes, decontam, noPrimers = false } = options;
  checkTech(tech);
  if ((reads === undefined) === (readsBam === undefined))
    throw invalidOption(wording`give either ${option("reads")} or ${option("readsBam")}`);
  if (readsBam && decontam) throw invalidOption("decontamination needs unmapped reads, not a BAM");
  if (noPrimers !== (schemes.length === 0)) {
    throw invalidOption(wording`there must be at least one scheme, or else none and ${option("noPrimers")}`);
  }
  if (schemes.length > MAX_SCHEMES) throw tooLarge("the choice of schemes", MAX_SCHEMES, "schemes");
  checkReferences(references);
  const repeated = schemes.find(({ name }, index) => schemes.findIndex((other) => other.name === name) < index);
  if (repeated) throw invalidOption(`two schemes are named ${quote(repeated.name)}`);
}

/**
 * Maps the reads, or reads their alignments, in one pass. It counts them all and keeps enough of them to sample from.
 * It takes one linear sequence. `runConsensus` takes several, and circles.
 */
export async function collectReads(options: CollectOptions): Promise<MappedReads> {
  checkOptions("collectReads", options);
  if ("references" in options && options.references) throw invalidOption("only runConsensus takes several sequences");
  checkCollectOptions(options, [options.reference]);
  const templates = templatesOf([options.reference], options.schemes, options.onWarning);
  if (templates[0].overhang > 0) throw invalidOption("only runConsensus takes amplicons that cross the origin");
  return (await collectSequences(templates, options))[0];
}

/** Gives the reads along each template. */
export async function collectSequences(
  templates: readonly Template[],
  options: CollectOptions,
): Promise<MappedReads[]> {
  const { reads, readsBam, tech } = options;
  const { qcDepth } = resolveLimits(options);
  const collector = new Collector(
    templates.map(({ name, sequence, reference, overhang, schemes }) => {
      const amplicons = schemes.length > 0 ? schemes.map((scheme) => scheme.amplicons) : [[]];
      const linear = new SequenceCollector({ name, sequence }, amplicons, tech, qcDepth);
      return overhang > 0 ? new CircleCollector(reference.sequence, { name, sequence }, tech, linear) : linear;
    }),
  );
  const references = templates.map(({ reference }) => reference);
  if (reads) await mapInto(collector, reads, { references, tech, decontam: options.decontam }, options);
  if (readsBam) await readInto(collector, readsBam, references, options);
  return collector.finish();
}

async function mapInto(collector: Collector, reads: ReadsInput, job: MappingJob, options: CollectOptions) {
  const mapper = new ChunkMapper(job);
  const reader = await openChunks(reads, { ...options, batchBytes: options.batchBytes ?? BATCH_BYTES });
  const threads = options.startThreads?.(job);
  // Alone, this thread is done with each batch before it maps the next.
  const mapHere = (chunk: Chunk) =>
    mapper.map(chunk, { copy: threads !== undefined || options.alignments !== undefined });
  for await (const { batch, rows } of processChunks(reader, mapHere, threads)) {
    throwIfAborted(options.signal);
    collector.addMapped(batch, rows);
    await options.alignments?.write(batch, rows);
  }
}

async function readInto(
  collector: Collector,
  input: Input,
  references: readonly NamedSequence[],
  options: CollectOptions,
): Promise<void> {
  const file = await openAlignments(input, options);
  try {
    const sequenceOf = matchContigs(file, references, options.onWarning);
    for await (const batch of file) {
      throwIfAborted(options.signal);
      collector.addStored(batch, sequenceOf);
      if (collector.waitingMates > MAX_WAITING_MATES) {
        const hint = "Sort the file by name. If it lacks the mates, give its reads as FASTQ.";
        throw tooLarge("the wait for mates", MAX_WAITING_MATES, "reads", { file: file.name, hint });
      }
    }
  } finally {
    await file.close();
  }
}

/** For each contig of a file, the index of its sequence in the reference, or -1. The file must have every sequence. */
function matchContigs(
  { name: file, contigs }: { name: string; contigs: readonly Contig[] },
  references: readonly NamedSequence[],
  onWarning?: (message: string) => void,
): number[] {
  const sequenceOf = contigs.map(() => -1);
  for (const [index, { name, sequence }] of references.entries()) {
    const contig =
      contigs.length === 1 && references.length === 1 ? 0 : contigs.findIndex((each) => each.name === name);
    if (contigs[contig]?.length !== sequence.length) {
      const found = contigs.slice(0, 3).map((each) => `${quote(each.name)} (${each.length} bases)`);
      const reason = `the reads are mapped to ${found.join(", ") || "nothing"}, not to ${quote(name)} (${sequence.length} bases)`;
      throw new HaplokitError("HAPLOKIT_BAM_OTHER_REFERENCE", reason, {
        file,
        hint: "Give the reference that they were mapped to, or the unmapped reads.",
      });
    }
    if (contigs[contig].name !== name) {
      onWarning?.(`${file}: ${quote(contigs[contig].name)} is taken to be ${quote(name)}, whose length it has`);
    }
    sequenceOf[contig] = index;
  }
  return sequenceOf;
}
