import type { Compression } from "@haplokit/codecs";
import { decompressingReader, detectCompression, MAGIC_BYTES } from "@haplokit/codecs/internal";
import { isHaplokitError, type TaskOptions } from "@haplokit/core";
import { throwIfAborted } from "@haplokit/core/internal";
import { type ByteReader, peek } from "@haplokit/core/internal/bytes";
import { checkOptions } from "./option-keys.ts";
import { type Input, toSource } from "./source.ts";

export interface ReadOptions extends TaskOptions {
  /** What error messages call the input, instead of its own name. */
  name?: string;
  /** Refuses BGZF that does not end with its empty member, and so may have been cut between two others. */
  requireEndMarker?: boolean;
}

/** An input's bytes, decompressed. */
export interface OpenedInput extends ByteReader {
  readonly name: string;
  readonly compression?: Compression;
  /** The count of stored bytes, where it is known. */
  readonly size?: number;
}

/** The one front door for reading: recognises compression, reports progress in stored bytes, and obeys `signal`. */
export async function openInput(input: Input, options: ReadOptions = {}): Promise<OpenedInput> {
  checkOptions("openInput", options);
  const source = toSource(input);
  const name = options.name ?? source.name;
  const named = (error: unknown): never => {
    throw isHaplokitError(error) ? error.at({ file: name }) : error;
  };
  throwIfAborted(options.signal);
  const stored = await source.open();
  try {
    const { head, reader } = await peek(reportingProgress(stored, options), MAGIC_BYTES);
    const compression = detectCompression(head);
    const plain = compression ? await decompressingReader(reader, compression, options) : reader;
    return {
      name,
      compression,
      size: stored.size,
      async read(target) {
        throwIfAborted(options.signal);
        return plain.read(target).catch(named);
      },
      close: () => plain.close(),
    };
  } catch (error) {
    await stored.close();
    return named(error);
  }
}

function reportingProgress(stored: ByteReader & { size?: number }, { onProgress, signal }: TaskOptions): ByteReader {
  if (!onProgress && !signal) return stored;
  let done = 0;
  return {
    async read(target) {
      // Padding can keep a decoder reading for long without a byte of output.
      throwIfAborted(signal);
      const count = await stored.read(target);
      done += count;
      onProgress?.({ done, total: stored.size, unit: "bytes" });
      return count;
    },
    close: () => stored.close(),
  };
}
