import { ByteBuilder, type ByteReader } from "@haplokit/core/internal/bytes";
import { Heap } from "@haplokit/core/internal/kernel";
import { Checksums, readInt32 } from "../checksums.ts";
import { damaged, truncated, unsupported, wrongChecksum } from "../faults.ts";
import { StoredBytes } from "../stored-bytes.ts";
import { createCheck } from "./checks.ts";
import { FOOTER_MAGIC, LZMA2_FILTER, paddingAfter, STREAM_MAGIC, varintBytes } from "./container.ts";
import { decodeLzma2 } from "./lzma2.ts";

const INPUT_BYTES = 1 << 18;
const HAS_STORED_SIZE = 0x40;
const HAS_PLAIN_SIZE = 0x80;

const isSame = (a: Uint8Array, b: ArrayLike<number>) => a.every((byte, i) => byte === b[i]);

export async function* decode(reader: ByteReader): AsyncGenerator<Uint8Array> {
  const heap = new Heap();
  const checksums = new Checksums(heap);
  const stored = new StoredBytes(reader, "xz", heap, INPUT_BYTES);
  while (await stored.hasMember(STREAM_MAGIC)) {
    yield* decodeStream(stored, checksums);
    if ((await stored.skipZeros()) % 4 !== 0) throw damaged("xz", "the padding after a stream has the wrong length");
  }
}

async function* decodeStream(stored: StoredBytes, checksums: Checksums): AsyncGenerator<Uint8Array> {
  const header = await stored.take(12);
  if (checksums.crc32(header.subarray(6, 8)) !== readInt32(header, 8)) throw wrongChecksum("xz", "header's checksum");
  const [reserved, checkKind] = header.subarray(6);
  if (reserved !== 0) throw unsupported("xz", "a newer version of the format");

  const records = new ByteBuilder();
  let blocks = 0;
  for (; ; blocks++) {
    if (!(await stored.fill(1))) throw truncated("xz");
    if (stored.heap.u8[stored.at] === 0) break;
    const sizes = yield* decodeBlock(stored, checksums, checkKind);
    records.bytes(Uint8Array.from(sizes.flatMap(varintBytes)));
  }

  // The blocks fix every byte of the index, so it is compared rather than parsed.
  const index = new ByteBuilder();
  index.bytes(Uint8Array.of(0, ...varintBytes(blocks)));
  index.bytes(records.view());
  index.bytes(new Uint8Array(paddingAfter(index.length)));
  let crc = 0;
  for (let at = 0; at < index.length; at += INPUT_BYTES) {
    const part = await stored.take(Math.min(INPUT_BYTES, index.length - at));
    if (!isSame(part, index.buffer.subarray(at))) throw damaged("xz", "its index does not match its blocks");
    crc = checksums.crc32(part, crc);
  }
  if (crc !== readInt32(await stored.take(4))) throw wrongChecksum("xz", "index's checksum");

  const footer = await stored.take(12);
  if (checksums.crc32(footer.subarray(4, 10)) !== readInt32(footer)) throw wrongChecksum("xz", "footer's checksum");
  if (readInt32(footer, 4) !== index.length / 4 || !isSame(footer.subarray(8), [0, checkKind, ...FOOTER_MAGIC])) {
    throw damaged("xz", "its footer does not match its header");
  }
}

/** Returns the two sizes that the index must list. */
async function* decodeBlock(
  stored: StoredBytes,
  checksums: Checksums,
  checkKind: number,
): AsyncGenerator<Uint8Array, number[]> {
  const headerBytes = 4 * (stored.heap.u8[stored.at] + 1);
  const declared = parseBlockHeader(await stored.take(headerBytes), checksums);
  const check = createCheck(checkKind, checksums);
  const pieces = decodeLzma2(stored, declared.dictionaryCode);
  let plainBytes = 0;
  let piece = await pieces.next();
  for (; !piece.done; piece = await pieces.next()) {
    check.update(piece.value);
    plainBytes += piece.value.length;
    yield piece.value;
  }
  const storedBytes = piece.value;
  if ((declared.storedBytes ?? storedBytes) !== storedBytes || (declared.plainBytes ?? plainBytes) !== plainBytes) {
    throw wrongChecksum("xz", "length");
  }
  if ((await stored.take(paddingAfter(storedBytes))).some(Boolean))
    throw damaged("xz", "a block's padding is not zero");
  const digest = check.digest();
  if (!isSame(await stored.take(digest.length), digest)) throw wrongChecksum("xz");
  return [headerBytes + storedBytes + digest.length, plainBytes];
}

function parseBlockHeader(header: Uint8Array, checksums: Checksums) {
  const fields = header.subarray(0, -4);
  if (checksums.crc32(fields) !== readInt32(header, fields.length))
    throw wrongChecksum("xz", "block header's checksum");
  let at = 2;
  const varint = () => {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = fields[at++];
      value += (byte & 127) * scale;
      if (!(byte & 128)) return value;
    }
  };
  const flags = fields[1];
  const storedBytes = flags & HAS_STORED_SIZE ? varint() : undefined;
  const plainBytes = flags & HAS_PLAIN_SIZE ? varint() : undefined;
  if (flags & ~(HAS_STORED_SIZE | HAS_PLAIN_SIZE) || varint() !== LZMA2_FILTER) {
    throw unsupported("xz", "a filter other than LZMA2");
  }
  if (varint() !== 1 || at >= fields.length || fields.subarray(at + 1).some(Boolean)) {
    throw damaged("xz", "a block's header is not valid");
  }
  return { storedBytes, plainBytes, dictionaryCode: fields[at] };
}
