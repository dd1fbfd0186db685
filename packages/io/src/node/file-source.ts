import { constants, open as openDescriptor } from "node:fs";
import { open, stat } from "node:fs/promises";
import type { Readable } from "node:stream";
import { promisify } from "node:util";
import { type ByteReader, chunkReader } from "@haplokit/core/internal/bytes";
import type { Source } from "../source.ts";
import { isStandardInput } from "./file-identity.ts";
import { fileError } from "./system-errors.ts";

/** Node takes no more in one read. */
const MAX_READ_BYTES = 2 ** 31 - 1;
const SPLIT_READ_BYTES = 1 << 22;
/** On Linux a pipe can be opened before it has a writer, and is then silent rather than at its end. */
const PIPE_FLAGS = constants.O_RDONLY | (process.platform === "linux" ? constants.O_NONBLOCK : 0);

/** A file or named pipe as an input. `-` is standard input. Nothing is opened until it is read. */
export function fileSource(path: string): Source {
  const name = isStandardInput(path) ? "standard input" : path;
  const fail = (error: unknown): never => {
    throw fileError(error, "read", name);
  };
  return {
    name,
    async open() {
      const reader = isStandardInput(path) ? streamReader(process.stdin) : await openFile(path).catch(fail);
      return { ...reader, read: (target) => reader.read(target).catch(fail) };
    },
  };
}

function streamReader(stream: Readable): ByteReader {
  const { read } = chunkReader(stream[Symbol.asyncIterator]());
  // Unlike ending the iteration, this does not wait for a read that a silent pipe will never answer.
  return { read, close: async () => void stream.destroy() };
}

/** Read as a file, a silent pipe would hold a thread, and with it the whole process, even after an error. */
async function openPipe(path: string): Promise<ByteReader> {
  const { Socket } = await import("node:net");
  return streamReader(
    new Socket({ fd: await promisify(openDescriptor)(path, PIPE_FLAGS), readable: true, writable: false }),
  );
}

async function openFile(path: string): Promise<ByteReader & { size?: number }> {
  const stats = await stat(path);
  if (stats.isFIFO()) return openPipe(path);
  const handle = await open(path);
  const close = () => handle.close();
  const readAt = async (target: Uint8Array, position: number | null) =>
    (await handle.read(target, 0, Math.min(target.length, MAX_READ_BYTES), position)).bytesRead;
  if (!stats.isFile()) return { read: (target) => readAt(target, null), close };

  let position = 0;
  async function read(target: Uint8Array): Promise<number> {
    // A large read is mostly page faults in fresh memory, which two threads can take side by side.
    const middle = target.length < SPLIT_READ_BYTES ? target.length : Math.ceil(target.length / 2);
    const [first, second] = await Promise.all([
      readAt(target.subarray(0, middle), position),
      middle < target.length ? readAt(target.subarray(middle), position + middle) : 0,
    ]);
    const count = first === middle ? first + second : first;
    position += count;
    return count;
  }
  return { size: stats.size, read, close };
}
