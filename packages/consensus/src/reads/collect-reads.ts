import { HaplokitError } from "@haplokit/core";
import { invalidOption, quote, throwIfAborted, tooLarge } from "@haplokit/core/internal";
import type { Input } from "@haplokit/io";
import type { AlignmentWriter, NamedSequence } from "@haplokit/mapper";
import { openAlignments } from "@haplokit/mapper/internal";
import type { ReadsInput, ReadsOptions } from "@haplokit/reads";
import { type Chunk, type ChunkWorkers, openChunks, processChunks } from "@haplokit/reads/internal";
import { checkTech, type Limits, resolveLimits, type Tech } from "../options.ts";
import { checkSchemes, type Scheme } from "../schemes/scheme.ts";
import { checkGenomeSize, MAX_SCHEMES, MAX_WAITING_MATES } from "../sizes.ts";
import { ChunkMapper, type MappedChunk, type MappingJob } from "./chunk-mapper.ts";
import { Collector, type MappedReads } from "./collector.ts";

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
  /** Reads that match none of these are discarded before anything is counted or written. */
  decontam?: readonly NamedSequence[];
  /** Gets every alignment of `reads`, in their order. The caller finishes it. */
  alignments?: AlignmentWriter;
  /** @internal */
  startThreads?: (job: MappingJob) => ChunkWorkers<MappedChunk>;
}

/** Small enough that a batch stays in the processor's cache from parsing to counting. */
const BATCH_BYTES = 1 << 18;

export function checkCollectOptions({ reads, readsBam, tech, reference, schemes, decontam }: CollectOptions): void {
  checkTech(tech);
  if ((reads === undefined) === (readsBam === undefined)) throw invalidOption("give either reads or readsBam");
  if (readsBam && decontam) throw invalidOption("decontamination needs unmapped reads, not a BAM");
  if (schemes.length === 0) throw invalidOption("there must be at least one scheme");
  if (schemes.length > MAX_SCHEMES) throw tooLarge("the choice of schemes", MAX_SCHEMES, "schemes");
  checkGenomeSize(reference.sequence);
  const repeated = schemes.find(({ name }, index) => schemes.findIndex((other) => other.name === name) < index);
  if (repeated) throw invalidOption(`two schemes are named ${quote(repeated.name)}`);
  checkSchemes(schemes, reference.sequence.length);
}

/** Maps the reads, or reads their alignments, in one pass. It counts them all and keeps enough of them to sample from. */
export async function collectReads(options: CollectOptions): Promise<MappedReads> {
  checkCollectOptions(options);
  const { reads, readsBam, schemes, tech } = options;
  const reference = { name: options.reference.name, sequence: options.reference.sequence.toUpperCase() };
  const collector = new Collector(reference, schemes, tech, resolveLimits(options).qcDepth);
  if (reads) await mapInto(collector, reads, { reference, tech, decontam: options.decontam }, options);
  if (readsBam) await readInto(collector, readsBam, options);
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

async function readInto(collector: Collector, input: Input, options: CollectOptions): Promise<void> {
  const { name, sequence } = options.reference;
  const file = await openAlignments(input, options);
  try {
    const { contigs } = file;
    const contig = contigs.length === 1 ? 0 : contigs.findIndex((each) => each.name === name);
    if (contigs[contig]?.length !== sequence.length) {
      const found = contigs.slice(0, 3).map((each) => `${quote(each.name)} (${each.length} bases)`);
      const reason = `the reads are mapped to ${found.join(", ") || "nothing"}, not to ${quote(name)} (${sequence.length} bases)`;
      throw new HaplokitError("HAPLOKIT_BAM_OTHER_REFERENCE", reason, {
        file: file.name,
        hint: "Give the reference that they were mapped to, or the unmapped reads.",
      });
    }
    if (contigs[contig].name !== name) {
      options.onWarning?.(
        `${file.name}: ${quote(contigs[contig].name)} is taken to be ${quote(name)}, whose length it has`,
      );
    }
    for await (const batch of file) {
      throwIfAborted(options.signal);
      collector.addStored(batch, contig);
      if (collector.waitingMates > MAX_WAITING_MATES) {
        const hint = "Sort the file by name, or give the unmapped reads.";
        throw tooLarge("the wait for mates", MAX_WAITING_MATES, "reads", { file: file.name, hint });
      }
    }
  } finally {
    await file.close();
  }
}
