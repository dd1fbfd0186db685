import { writeSync } from "node:fs";
import type { Sink } from "../sink.ts";
import { statIfPossible } from "./file-identity.ts";
import { fileError } from "./system-errors.ts";

const ignore = () => {};

/** Node's own stream drops the rest of a write that a filling disk cuts short, and reports nothing. */
async function writeToFile(bytes: Uint8Array): Promise<void> {
  for (let start = 0; start < bytes.length; ) {
    start += writeSync(1, bytes, start, Math.min(bytes.length - start, 2 ** 30));
  }
}

function writeToStream(bytes: Uint8Array): Promise<void> {
  // Each write's callback gets the error; without a listener Node would also throw it.
  const stdout = process.stdout.off("error", ignore).on("error", ignore);
  return new Promise((resolve, reject) => stdout.write(bytes, (error) => (error ? reject(error) : resolve())));
}

/** Standard output as a sink. A reader that has gone is a `HAPLOKIT_CLOSED_PIPE` error. */
export function standardOutput(): Sink {
  const write = statIfPossible(1)?.isFile() ? writeToFile : writeToStream;
  return {
    write: (bytes) =>
      write(bytes).catch((error) => {
        throw fileError(error, "write", "standard output");
      }),
    close: async () => {},
  };
}
