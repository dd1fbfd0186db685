import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { peek } from "@haplokit/core/internal/bytes";
import { type ByteReader, type Input, openInput, readTextBlocks } from "@haplokit/io";
import { BamWindow } from "@haplokit/reads/internal/formats";
import type { AlignmentBatch } from "../alignment-batch.ts";
import { checkOptions } from "../option-keys.ts";
import type { Contig } from "../reference.ts";
import { MAGIC } from "./bam-format.ts";
import { readBamRecords } from "./bam-reader.ts";
import { SamParser } from "./sam-reader.ts";

/** An open SAM or BAM file. Iterating gives its records in batches and then closes it, so it can be done only once. */
export interface AlignmentFile extends AsyncIterable<AlignmentBatch> {
  /** What error messages call the file. */
  readonly name: string;
  /** The reference sequences that the header lists. A record's `contig` is an index into them. */
  readonly contigs: readonly Contig[];
  /** Closes a file that you do not iterate. */
  close(): Promise<void>;
}

interface Contents {
  contigs: Contig[];
  batches: AsyncIterable<AlignmentBatch>;
}

/**
 * Opens SAM or BAM, which are told apart by their content, and reads its header. The records then come in the file's
 * order, unmapped and secondary ones included. Of their tags only NM and AS are kept, and a base that the file gives as
 * `=` stays so. A BAM file that is cut short is refused, even between two blocks.
 *
 * ```ts
 * const file = await openAlignments(fileSource("reads.bam"));
 * for await (const batch of file) console.log(alignmentRecord(batch, 0).cigar);
 * ```
 */
export async function openAlignments(input: Input, options: TaskOptions = {}): Promise<AlignmentFile> {
  checkOptions("openAlignments", options);
  const opened = await openInput(input, { ...options, requireEndMarker: true });
  const { name } = opened;
  let closed: Promise<void> | undefined;
  const close = () => (closed ??= opened.close());
  try {
    const { head, reader } = await peek({ read: opened.read, close }, MAGIC.length);
    const magic = String.fromCharCode(...head.subarray(0, MAGIC.length));
    if (magic === "") throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the file is empty", { file: name });
    if (magic === "CRAM") {
      throw new HaplokitError("HAPLOKIT_CRAM_UNSUPPORTED", "this is CRAM, not SAM or BAM", {
        file: name,
        hint: "Convert it with samtools view -b.",
      });
    }
    const { contigs, batches } = await (magic === MAGIC ? openBam(reader, name) : openSam(reader, name, options));
    let isUnread = true;
    return {
      name,
      contigs,
      close,
      async *[Symbol.asyncIterator]() {
        if (!isUnread) throw invalidOption(`${name} has been read already`, "Open it again.");
        isUnread = false;
        try {
          yield* batches;
        } finally {
          await close();
        }
      },
    };
  } catch (error) {
    await close();
    throw error;
  }
}

async function openBam(reader: ByteReader, name: string): Promise<Contents> {
  const window = new BamWindow(reader, name);
  const contigs = await window.takeHeader();
  return { contigs, batches: readBamRecords(window, contigs) };
}

async function openSam(reader: ByteReader, name: string, { onWarning }: TaskOptions): Promise<Contents> {
  const blocks = readTextBlocks({ name, open: async () => reader }, { onWarning });
  const parser = new SamParser(name);
  let firstRecords = "";
  while (firstRecords === "") {
    const { value: block } = await blocks.next();
    if (block === undefined) break;
    firstRecords = parser.takeHeader(block);
  }
  // Parsed at once, so that a file of another kind is refused on opening.
  const first = parser.parse(firstRecords);
  async function* batches(): AsyncGenerator<AlignmentBatch> {
    if (first.count > 0) yield first;
    for await (const block of blocks) yield parser.parse(block);
  }
  return { contigs: parser.contigs, batches: batches() };
}
