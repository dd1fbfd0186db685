// Notepad and PowerShell save text as UTF-16, and the kernel reads bytes.

import { chunkReader, peek, readFully } from "@haplokit/core/internal/bytes";
import { type ByteReader, readTextBlocks } from "@haplokit/io";

/** The same data without a byte-order mark, and as UTF-8 if it was UTF-16. Any other bytes pass unchanged. */
export async function asUtf8(source: ByteReader, name: string): Promise<ByteReader> {
  const { head, reader } = await peek(source, 4);
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) await readFully(reader, new Uint8Array(3));
  if (!isUtf16(head)) return reader;
  async function* blocks() {
    const encoder = new TextEncoder();
    for await (const text of readTextBlocks({ name, open: async () => reader })) yield encoder.encode(text);
  }
  return chunkReader(blocks());
}

/** By its byte-order mark or, without one, by the zeros that pad two ASCII characters. */
function isUtf16([a, b, c, d]: Uint8Array): boolean {
  const isMarked = (a === 0xff && b === 0xfe) || (a === 0xfe && b === 0xff);
  return isMarked || (a > 0 && b === 0 && c > 0 && d === 0) || (a === 0 && b > 0 && c === 0 && d > 0);
}
