import { HaplokitError, invalidOption, quote, throwIfAborted } from "@haplokit/core";
import type { Input } from "@haplokit/io";
import { type AlignmentWriter, type NamedSequence, openAlignments } from "@haplokit/mapper";
import type { ReadsInput, ReadsOptions } from "@haplokit/reads";
import { type Chunk, openChunks } from "@haplokit/reads/kernel";
import { checkTech, type Limits, resolveLimits, type Tech } from "../options.ts";
import { checkSchemes, type Scheme } from "../schemes/scheme.ts";
import { ChunkMapper, type MappedChunk, type MappingJob } from "./chunk-mapper.ts";
import { Collector, type MappedReads } from "./collector.ts";

/** Other threads that take chunks off the one that reads. */
export interface MappingThreads {
  /** Copies the chunk and starts on it, unless all are busy. */
  offer(chunk: Chunk): Promise<MappedChunk> | undefined;
  close(): Promise<void>;
}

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
  startThreads?: (job: MappingJob) => MappingThreads;
}

/** How many mapped chunks may await their turn. */
const LONGEST_QUEUE = 32;

export function checkCollectOptions({ reads, readsBam, tech, reference, schemes, decontam }: CollectOptions): void {
  checkTech(tech);
  if ((reads === undefined) === (readsBam === undefined)) throw invalidOption("give either reads or readsBam");
  if (readsBam && decontam) throw invalidOption("decontamination needs unmapped reads, not a BAM");
  if (schemes.length === 0) throw invalidOption("there must be at least one scheme");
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
  const reader = await openChunks(reads, options);
  const threads = options.startThreads?.(job);
  const queue: Promise<void>[] = [];
  let last = Promise.resolve();
  try {
    for (let chunk = await reader.next(); chunk; chunk = await reader.next()) {
      throwIfAborted(options.signal);
      // The first chunk is mapped here, so that a small input starts no thread.
      const mapped = Promise.resolve((queue.length > 0 && threads?.offer(chunk)) || mapper.map(chunk));
      mapped.catch(() => {});
      last = last.then(async () => {
        const { batch, rows } = await mapped;
        collector.addMapped(batch, rows);
        await options.alignments?.write(batch, rows);
      });
      last.catch(() => {});
      if (queue.push(last) > (threads ? LONGEST_QUEUE : 1)) await queue.shift();
    }
  } finally {
    // Closing waits for a read in flight, which a silent pipe might never answer.
    reader.close().catch(() => {});
    // If an earlier chunk fails too, its error is the one to report, as it would be on one thread.
    await last.finally(() => threads?.close());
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
    }
  } finally {
    await file.close();
  }
}
