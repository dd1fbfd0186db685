import { invalidOption } from "../errors.ts";

/** A stream of bytes that are read into the caller's buffer, so that a long file needs no allocation. */
export interface ByteReader {
  /** Puts at least one byte at the start of `target` and returns how many, or returns 0 at the end. */
  read(target: Uint8Array): Promise<number>;
  close(): Promise<void>;
}

/** Fills `target`. Returns less than its length only at the end of the input. */
export async function readFully(reader: ByteReader, target: Uint8Array): Promise<number> {
  let filled = 0;
  while (filled < target.length) {
    const count = await reader.read(target.subarray(filled));
    if (count === 0) break;
    filled += count;
  }
  return filled;
}

/** Reads from `chunks`. A chunk is not looked at again once the next is asked for, so its memory may be reused. */
export function chunkReader(chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>): ByteReader {
  let pending: Uint8Array = new Uint8Array(0);
  return {
    async read(target) {
      while (pending.length === 0) {
        const next = await chunks.next();
        if (next.done) return 0;
        if (!ArrayBuffer.isView(next.value))
          throw invalidOption(`a stream must give bytes, not this ${typeof next.value}`);
        pending = new Uint8Array(next.value.buffer, next.value.byteOffset, next.value.byteLength);
      }
      const count = Math.min(pending.length, target.length);
      target.set(pending.subarray(0, count));
      pending = pending.subarray(count);
      return count;
    },
    async close() {
      await chunks.return?.();
    },
  };
}

/** Looks at up to `length` first bytes. The reader that it returns still starts at the beginning. */
export async function peek(reader: ByteReader, length: number): Promise<{ head: Uint8Array; reader: ByteReader }> {
  const buffer = new Uint8Array(length);
  const head = buffer.subarray(0, await readFully(reader, buffer));
  const replay = chunkReader([head].values());
  let replayed = 0;
  return {
    head,
    reader: {
      async read(target) {
        if (replayed === head.length) return head.length < length ? 0 : reader.read(target);
        const count = await replay.read(target);
        replayed += count;
        return count;
      },
      close: () => reader.close(),
    },
  };
}
