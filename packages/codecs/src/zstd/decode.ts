import type { ByteReader } from "@haplokit/core/internal/bytes";
import { damaged, largeWindow, trailingData, truncated, unsupported, wrongChecksum } from "../faults.ts";
import { instantiateLibzstd } from "./libzstd.ts";

const BUFFER_BYTES = 1 << 18;

/** By libzstd's error numbers, which are stable. */
const FAULTS: Record<number, () => Error> = {
  10: () => trailingData("zstd"),
  16: () => largeWindow("zstd", 128),
  22: () => wrongChecksum("zstd"),
  32: () => unsupported("zstd", "a dictionary"),
};

export async function* decode(stored: ByteReader): AsyncGenerator<Uint8Array> {
  const zstd = await instantiateLibzstd();
  const context = zstd.ZSTD_createDCtx();
  const [input, output, cursors] = [BUFFER_BYTES, BUFFER_BYTES, 24].map((bytes) => zstd.malloc(bytes));
  // Two C structs of address, size and position. Views are made afresh because the memory grows.
  const fields = () => new Uint32Array(zstd.memory.buffer, cursors, 6);
  let status = 0;
  for (;;) {
    const size = await stored.read(new Uint8Array(zstd.memory.buffer, input, BUFFER_BYTES));
    if (size === 0) break;
    for (let consumed = 0, produced = 0; consumed < size || (produced === BUFFER_BYTES && status !== 0); ) {
      fields().set([input, size, consumed, output, BUFFER_BYTES, 0]);
      status = zstd.ZSTD_decompressStream(context, cursors + 12, cursors);
      if (status < 0) throw FAULTS[-status]?.() ?? damaged("zstd", "a block cannot be decoded");
      [, , consumed, , , produced] = fields();
      yield new Uint8Array(zstd.memory.buffer, output, produced);
    }
  }
  if (status !== 0) throw truncated("zstd");
}
