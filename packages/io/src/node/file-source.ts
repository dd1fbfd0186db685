import { open as openDescriptor } from "node:fs";
import { open, stat } from "node:fs/promises";
import type { Readable } from "node:stream";
import { promisify } from "node:util";
import { type ByteReader, chunkReader } from "../byte-reader.ts";
import type { Source } from "../source.ts";
import { fileError } from "./system-errors.ts";

/** Node takes no more in one read. */
const MAX_READ_BYTES = 2 ** 31 - 1;

export const isStandardInput = (path: string): boolean => path === "-" || path === "/dev/stdin";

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
  return streamReader(new Socket({ fd: await promisify(openDescriptor)(path, "r"), readable: true, writable: false }));
}

async function openFile(path: string): Promise<ByteReader & { size?: number }> {
  const stats = await stat(path);
  if (stats.isFIFO()) return openPipe(path);
  const handle = await open(path);
  return {
    size: stats.isFile() ? stats.size : undefined,
    read: async (target) => (await handle.read(target, 0, Math.min(target.length, MAX_READ_BYTES), null)).bytesRead,
    close: () => handle.close(),
  };
}
