import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import type { ByteBuilder } from "@haplokit/core/internal/bytes";
import { type AlignmentBatch, alignmentRecord } from "../alignment-batch.ts";

const MAX_NAME_BYTES = 254;
const [STAR, AT_SIGN] = [42, 64];

/** Appends a row's name, or `*` if it has none. */
export function appendName(batch: AlignmentBatch, row: number, out: ByteBuilder): void {
  const start = batch.nameOffsets[row];
  const length = batch.nameOffsets[row + 1] - start;
  if (length > MAX_NAME_BYTES || (length > 0 && batch.names[start] === AT_SIGN)) {
    const fault = length > MAX_NAME_BYTES ? `is longer than ${MAX_NAME_BYTES} bytes` : "starts with @";
    const reason = `the read name ${quote(alignmentRecord(batch, row).name)} ${fault}, which SAM and BAM do not allow`;
    throw new HaplokitError("HAPLOKIT_READ_NAME", reason, {
      hint: "Rename the reads, as with haplokit trim --rename.",
    });
  }
  if (length === 0) out.byte(STAR);
  else out.bytes(batch.names, start, start + length);
}
