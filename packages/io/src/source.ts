import { invalidOption } from "@haplokit/core/internal";
import { type ByteReader, chunkReader } from "@haplokit/core/internal/bytes";

/** Somewhere to read from. `fileSource` in `@haplokit/io/node` makes one for a path. */
export interface Source {
  /** What error messages call it. */
  readonly name: string;
  /** Gives the bytes as they are stored, and their count where it is known. */
  open(): Promise<ByteReader & { readonly size?: number }>;
}

/** What every reader in haplokit takes. Compressed input is recognised by its content. */
export type Input = Source | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

const UNNAMED = "input";

/** Text that is already in memory, as an input. */
export function textSource(text: string, name = UNNAMED): Source {
  return { name, open: () => toSource(new TextEncoder().encode(text)).open() };
}

/** What error messages call `input`. */
export function inputName(input: Input): string {
  return toSource(input).name;
}

export function toSource(input: Input): Source {
  if (typeof input !== "object" || input === null) throw notAnInput(input);
  if (ArrayBuffer.isView(input) || input instanceof ArrayBuffer) {
    const bytes = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
    return chunkSource(UNNAMED, () => [bytes].values(), bytes.byteLength);
  }
  if (input instanceof Blob) {
    const name = "name" in input ? String(input.name) : UNNAMED;
    return chunkSource(name, () => streamChunks(input.stream()), input.size);
  }
  if ("getReader" in input) return chunkSource(UNNAMED, () => streamChunks(input));
  if (Symbol.asyncIterator in input) return chunkSource(UNNAMED, () => input[Symbol.asyncIterator]());
  if (typeof input.open !== "function") throw notAnInput(input);
  return input;
}

function notAnInput(input: unknown): Error {
  return invalidOption(
    `expected bytes, a Blob, a stream or a source, not ${input === null ? "null" : `this ${typeof input}`}`,
    "Use fileSource(path) from @haplokit/io/node for a path, or textSource(text) for text.",
  );
}

function chunkSource(
  name: string,
  chunks: () => AsyncIterator<Uint8Array> | Iterator<Uint8Array>,
  size?: number,
): Source {
  return { name, open: async () => ({ ...chunkReader(chunks()), size }) };
}

/** Not every browser can iterate over a stream. */
function streamChunks(stream: ReadableStream<Uint8Array>): AsyncIterator<Uint8Array> {
  const reader = stream.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<Uint8Array>>,
    async return() {
      // A stream that failed has already said so through `next`.
      await reader.cancel().catch(() => {});
      return { done: true, value: undefined };
    },
  };
}
