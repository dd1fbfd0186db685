import { damaged, largeWindow } from "../faults.ts";
import { instantiate } from "../generated/lzma-decode.ts";
import type { StoredBytes } from "../stored-bytes.ts";

const MAX_CHUNK_BYTES = 1 << 21;
/** Four times that of `xz -9`. */
const MAX_DICTIONARY_BYTES = 1 << 28;

const END = 0;
const STORED_NEW_DICTIONARY = 1;
const STORED = 2;
const LZMA = 0x80;
const LZMA_NEW_STATE = 0xa0;
const LZMA_NEW_PROPERTIES = 0xc0;
const LZMA_NEW_DICTIONARY = 0xe0;

const badChunk = () => damaged("xz", "a chunk cannot be decoded");
const readSize = ([high, low]: Uint8Array) => ((high << 8) | low) + 1;

/** Yields one block's data, as views of the heap, and returns the count of bytes that it was stored in. */
export async function* decodeLzma2(stored: StoredBytes, dictionaryCode: number): AsyncGenerator<Uint8Array, number> {
  const dictionaryBytes = (2 + (dictionaryCode & 1)) * 2 ** ((dictionaryCode >> 1) + 11);
  if (dictionaryBytes > MAX_DICTIONARY_BYTES) throw largeWindow("xz", MAX_DICTIONARY_BYTES >> 20);
  const { heap } = stored;
  const kernel = instantiate(heap);
  const model = heap.allocate(kernel.workBytes());
  // Pages cost nothing until they are written, so a small file does not pay for a large dictionary.
  const capacity = 1.25 * dictionaryBytes + 2 * MAX_CHUNK_BYTES;
  const dictionary = heap.allocate(capacity);
  let out: number | undefined;
  let properties: number | undefined;

  for (let storedBytes = 1; ; ) {
    const [control] = await stored.take(1);
    if (control === END) {
      heap.release(model);
      return storedBytes;
    }
    if (control === STORED_NEW_DICTIONARY || control >= LZMA_NEW_DICTIONARY)
      [out, properties] = [dictionary, undefined];
    if (out === undefined || (control > STORED && control < LZMA)) throw badChunk();
    if (out + MAX_CHUNK_BYTES > dictionary + capacity) {
      const kept: number = dictionaryBytes + (out & 15);
      heap.u8.copyWithin(dictionary, out - kept, out);
      out = dictionary + kept;
    }

    let size = readSize(await stored.take(2));
    if (control < LZMA) {
      heap.u8.set(await stored.take(size), out);
      storedBytes += 3 + size;
    } else {
      size += (control & 0x1f) << 16;
      const packedSize = readSize(await stored.take(2));
      if (control >= LZMA_NEW_PROPERTIES) [properties] = await stored.take(1);
      if (properties === undefined || (control >= LZMA_NEW_STATE && !kernel.reset(model, properties))) throw badChunk();
      const start = (await stored.take(packedSize)).byteOffset;
      if (!kernel.decodeChunk(start, start + packedSize, dictionary, dictionaryBytes, out, out + size))
        throw badChunk();
      storedBytes += (control >= LZMA_NEW_PROPERTIES ? 6 : 5) + packedSize;
    }
    yield heap.u8.subarray(out, out + size);
    out += size;
  }
}
