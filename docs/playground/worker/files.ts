// Files on the workers' side: keeping what was read from them, and making new ones.
import type { TaskOptions } from "@haplokit/core";
import type { Sink } from "@haplokit/io";
import { withoutCompressionSuffix } from "@haplokit/io/internal/files";
import { formatCell } from "@haplokit/io/internal/table";

/**
 * Keeps the last result of `read`. Every job is sent its files, so that a new worker can go on where a cancelled one
 * stopped. They arrive as copies, and are recognised by name, size and date.
 */
export function remembering<Input, Result>(
  read: (input: Input, task: TaskOptions) => Promise<Result>,
): (input: Input, task: TaskOptions) => Promise<Result> {
  let last: { key: string; result: Promise<Result> } | undefined;
  return (input, task) => {
    const key = JSON.stringify(input, (_, value) =>
      value instanceof File ? [value.name, value.size, value.lastModified] : value,
    );
    if (last?.key !== key) last = { key, result: read(input, task) };
    return last.result;
  };
}

/** Collects blobs, which a browser can keep on disk when they outgrow its memory. */
export class FileSink implements Sink {
  readonly #parts: Blob[] = [];

  async write(bytes: Uint8Array): Promise<void> {
    this.#parts.push(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  }

  async close(): Promise<void> {}

  file(name: string): File {
    return new File(this.#parts, name);
  }
}

export function tsvFile(name: string, rows: readonly (readonly (string | number)[])[]): File {
  const cell = (value: string | number) => (typeof value === "string" ? formatCell(value, "\t") : value);
  return new File(
    rows.map((row) => `${row.map(cell).join("\t")}\n`),
    name,
  );
}

/** `run/a.fastq.gz` gives `a`. */
export const stemOf = ({ name }: File): string => withoutCompressionSuffix(name).replace(/^.*\/|\.[^./]*$/g, "");
