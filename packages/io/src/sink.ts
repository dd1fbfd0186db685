import type { Sink } from "@haplokit/core";
import { ByteBuilder } from "@haplokit/core/internal/bytes";

export type { Sink };

/** Keeps what is written. */
export class MemorySink implements Sink {
  readonly #contents = new ByteBuilder();

  async write(bytes: Uint8Array): Promise<void> {
    this.#contents.bytes(bytes);
  }

  async close(): Promise<void> {}

  bytes(): Uint8Array<ArrayBuffer> {
    return this.#contents.view();
  }

  text(): string {
    return new TextDecoder().decode(this.bytes());
  }
}

/** Writes to a web stream, such as a file that a browser's save dialog opened. */
export function streamSink(stream: WritableStream<Uint8Array>): Sink {
  const writer = stream.getWriter();
  // The stream may hold on to a chunk, so it gets a copy.
  return { write: (bytes) => writer.write(new Uint8Array(bytes)), close: () => writer.close() };
}

const FLUSH_CHARS = 1 << 16;

/** Writes text as UTF-8. Small pieces are gathered into large writes. */
export async function writeText(sink: Sink, text: string | Iterable<string> | AsyncIterable<string>): Promise<void> {
  const encoded = new ByteBuilder();
  let pending = "";
  const flush = () => {
    encoded.clear();
    encoded.text(pending);
    pending = "";
    return sink.write(encoded.view());
  };
  if (typeof text === "string") {
    pending = text;
  } else if (Symbol.asyncIterator in text) {
    for await (const piece of text) {
      pending += piece;
      if (pending.length >= FLUSH_CHARS) await flush();
    }
  } else {
    // `for await` would cost a promise for each piece.
    for (const piece of text) {
      pending += piece;
      if (pending.length >= FLUSH_CHARS) await flush();
    }
  }
  if (pending) await flush();
}
