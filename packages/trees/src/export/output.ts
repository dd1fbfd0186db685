import type { TaskOptions } from "@haplokit/core";
import { throwIfAborted, tooLarge } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import type { Sink } from "@haplokit/io";

/** A file as it is made. Bytes hold whole characters, and are valid until the next piece. */
export type Pieces = Iterable<string | Uint8Array>;

/** Copies and strings of this size stay in cache, and reuse memory where larger ones would each get fresh pages. */
export const CHUNK_BYTES = 1 << 16;
/** The longest string that V8 can hold. */
const MAX_TEXT_LENGTH = 2 ** 29 - 24;

export function joinText(pieces: Pieces): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  for (const piece of pieces) {
    if (text.length + piece.length > MAX_TEXT_LENGTH) {
      throw tooLarge("the text", MAX_TEXT_LENGTH, "characters", { hint: "Write it to a sink instead." });
    }
    text += typeof piece === "string" ? piece : decoder.decode(piece);
  }
  return text;
}

/** Small pieces are gathered into large writes. */
export async function writePieces(sink: Sink, pieces: Pieces, { signal }: TaskOptions): Promise<void> {
  const pending = new ByteBuilder();
  const write = (bytes: Uint8Array) => {
    throwIfAborted(signal);
    return sink.write(bytes);
  };
  for (const piece of pieces) {
    if (typeof piece === "string") pending.text(piece);
    else if (pending.length === 0 && piece.length >= CHUNK_BYTES) await write(piece);
    else pending.bytes(piece);
    if (pending.length < CHUNK_BYTES) continue;
    await write(pending.view());
    pending.clear();
  }
  if (pending.length > 0) await write(pending.view());
}
