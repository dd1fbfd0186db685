import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { quote, throwIfAborted } from "@haplokit/core/internal";
import { type Sink, writeText } from "@haplokit/io";
import { formatRecord, type ReadRecord } from "./formats.ts";
import { checkOptions } from "./option-keys.ts";

/** Writes reads as FASTQ, or as FASTA if they have no qualities. All must be of one kind. */
export async function writeRecords(
  records: Iterable<ReadRecord> | AsyncIterable<ReadRecord>,
  sink: Sink,
  options: Pick<TaskOptions, "signal"> = {},
): Promise<void> {
  checkOptions("writeRecords", options);
  async function* texts() {
    let isFasta: boolean | undefined;
    for await (const record of records) {
      throwIfAborted(options.signal);
      isFasta ??= record.qualities === undefined;
      if (isFasta !== (record.qualities === undefined)) {
        const reason = `the read ${quote(record.name)} has ${isFasta ? "" : "no "}qualities, unlike the first`;
        throw new HaplokitError("HAPLOKIT_BAD_RECORD", reason);
      }
      yield formatRecord(record);
    }
  }
  return writeText(sink, texts());
}
