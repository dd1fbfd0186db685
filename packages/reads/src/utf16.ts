// Notepad and PowerShell save text as UTF-16, and the kernel reads bytes.
import { type ByteReader, readTextBlocks } from "@haplokit/io";
import { chunkReader } from "@haplokit/io/internal";

/** By its byte-order mark or, without one, by the zeros that pad two ASCII characters. */
export function isUtf16([a, b, c, d]: Uint8Array): boolean {
  const isMarked = (a === 0xff && b === 0xfe) || (a === 0xfe && b === 0xff);
  return isMarked || (a > 0 && b === 0 && c > 0 && d === 0) || (a === 0 && b > 0 && c === 0 && d > 0);
}

export function asUtf8(reader: ByteReader, name: string): ByteReader {
  async function* blocks() {
    const encoder = new TextEncoder();
    for await (const text of readTextBlocks({ name, open: async () => reader })) yield encoder.encode(text);
  }
  return chunkReader(blocks());
}
