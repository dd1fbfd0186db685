import type { Checksums } from "../checksums.ts";
import { damaged, truncated, wrongChecksum } from "../faults.ts";
import type { StoredBytes } from "../stored-bytes.ts";

const DEFLATE = 8;
const HAS_CHECKSUM = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;
const RESERVED = 0xe0;
/** The letters BC. */
const BGZF_FIELD = 0x4342;

const uint16 = ([low, high]: Uint8Array) => low | (high << 8);

/** Returns whether the member is one of BGZF. */
export async function skipHeader(stored: StoredBytes, checksums: Checksums): Promise<boolean> {
  let crc = 0;
  const take = async (count: number) => {
    const bytes = await stored.take(count);
    crc = checksums.crc32(bytes, crc);
    return bytes;
  };
  const [, , method, flags] = await take(10);
  if (method !== DEFLATE || flags & RESERVED) throw damaged("gzip", "its header is not valid");
  const isBgzf = (flags & HAS_EXTRA) !== 0 && uint16(await take(uint16(await take(2)))) === BGZF_FIELD;
  for (const field of [HAS_NAME, HAS_COMMENT]) {
    for (let length = 0; flags & field && length === 0; ) {
      if (!(await stored.fill(1))) throw truncated("gzip");
      length = stored.heap.u8.subarray(stored.at, stored.end).indexOf(0) + 1;
      await take(length || stored.available);
    }
  }
  if (flags & HAS_CHECKSUM && uint16(await stored.take(2)) !== (crc & 0xffff)) {
    throw wrongChecksum("gzip", "header's checksum");
  }
  return isBgzf;
}
