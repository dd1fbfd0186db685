// Which file a name stands for.
import { type BigIntStats, fstatSync, lstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { HaplokitError } from "@haplokit/core";

export const isStandardInput = (name: string): boolean => name === "-" || name === "/dev/stdin";
export const isStandardOutput = (name: string): boolean => name === "-" || name === "/dev/stdout";

/** A path that cannot be looked at fails later, where the error can say what was being done. */
export function statIfPossible(file: string | number): BigIntStats | undefined {
  try {
    // After a plain stat of a pipe, Node stops following symbolic links to modules, and would load packages twice.
    const options = { bigint: true, throwIfNoEntry: false } as const;
    return typeof file === "number" ? fstatSync(file, options) : statSync(file, options);
  } catch {
    return undefined;
  }
}

const MAX_LINKS = 40;

/** Where writing to `name` would put the bytes, even through a link to a file that is not there yet. */
export function followLinks(name: string): string {
  let target = name;
  for (let links = 0; links < MAX_LINKS; links++) {
    target = path.join(realpathSync.native(path.dirname(target)), path.basename(target));
    if (!lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return target;
    target = path.resolve(path.dirname(target), readlinkSync(target));
  }
  throw new HaplokitError("HAPLOKIT_IO", "cannot write: its symbolic links form a loop", { file: name });
}

const identity = (stats: BigIntStats): string => `${stats.dev}:${stats.ino}`;

/** The same for every name of one file. Undefined if there is no such file. */
export function identityOf(file: string): string | undefined {
  const stats = statIfPossible(file);
  return stats && identity(stats);
}

/** The files and folders that some work reads, under whatever names. */
export class InputSet {
  readonly #files = new Set<string>();
  readonly #folders = new Map<string, string>();

  constructor(inputs: readonly string[]) {
    for (const input of inputs) {
      const stats = statIfPossible(isStandardInput(input) ? 0 : input);
      if (stats?.isFile()) this.#files.add(identity(stats));
      if (stats?.isDirectory()) this.#folders.set(identity(stats), input);
    }
  }

  /** Throws if writing to `output` would change an input. */
  refuse(output: string): void {
    const refusal = (reason: string) =>
      new HaplokitError("HAPLOKIT_OUTPUT_IS_INPUT", reason, {
        file: isStandardOutput(output) ? "standard output" : output,
        hint: "Write somewhere else.",
      });
    const stats = statIfPossible(isStandardOutput(output) ? 1 : output);
    if (stats && (this.#files.has(identity(stats)) || this.#folders.has(identity(stats)))) {
      throw refusal("this output is also an input");
    }
    if (this.#folders.size === 0 || isStandardOutput(output) || !statIfPossible(path.dirname(output))) return;
    if (stats && !stats.isFile() && !stats.isDirectory()) return;
    for (let inner = followLinks(output); inner !== path.dirname(inner); inner = path.dirname(inner)) {
      const around = identityOf(path.dirname(inner));
      const folder = around && this.#folders.get(around);
      if (folder) throw refusal(`this output lies within the input ${folder}`);
    }
  }
}
