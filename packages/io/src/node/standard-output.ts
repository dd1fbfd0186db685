import type { Sink } from "../sink.ts";
import { fileError } from "./system-errors.ts";

const ignore = () => {};

export const isStandardOutput = (path: string): boolean => path === "-" || path === "/dev/stdout";

/** Standard output as a sink. A reader that has gone is a `HAPLOKIT_CLOSED_PIPE` error. */
export function standardOutput(): Sink {
  const { stdout } = process;
  // Each write's callback gets the error; without a listener Node would also throw it.
  stdout.off("error", ignore).on("error", ignore);
  return {
    write: (bytes) =>
      new Promise<void>((resolve, reject) => {
        stdout.write(bytes, (error) => (error ? reject(error) : resolve()));
      }).catch((error) => {
        throw fileError(error, "write", "standard output");
      }),
    close: async () => {},
  };
}
