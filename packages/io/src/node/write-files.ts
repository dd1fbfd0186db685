import {
  accessSync,
  type BigIntStats,
  constants,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import { open } from "node:fs/promises";
import path from "node:path";
import { HaplokitError } from "@haplokit/core";
import { throwIfAborted } from "@haplokit/core/internal";
import type { Compression } from "../compression/codec.ts";
import { compressingSink } from "../compression/compress.ts";
import { compressionOfName } from "../compression/formats.ts";
import type { Sink } from "../sink.ts";
import { isStandardInput } from "./file-source.ts";
import { isStandardOutput, standardOutput } from "./standard-output.ts";
import { fileError } from "./system-errors.ts";
import { TemporaryFile, writeAll } from "./temporary-file.ts";

export interface OutputOptions {
  /** By default the name decides. `false` writes the bytes as they come. */
  compression?: Compression | false;
  level?: number;
}

export interface Outputs {
  /** Opens a file, or standard output for `-`. {@link writeFiles} closes it. */
  open(path: string, options?: OutputOptions): Promise<Sink>;
}

/**
 * Runs `work`, whose files appear together once it succeeds. If it fails, none does, and files that they would have
 * replaced are untouched. Pipes and devices are written directly. An output that is one of `inputs` is refused.
 */
export async function writeFiles<Result>(
  { inputs = [], signal }: { inputs?: readonly string[]; signal?: AbortSignal },
  work: (outputs: Outputs) => Promise<Result>,
): Promise<Result> {
  const outputs = new OutputSet(inputs);
  try {
    const result = await work(outputs);
    throwIfAborted(signal);
    await outputs.commit();
    return result;
  } catch (error) {
    await outputs.discard();
    throw error;
  }
}

/** Names for a descriptor that the caller opened: renaming over the file behind it would cut the caller off. */
const DESCRIPTOR_PATH = /^\/(dev\/(stderr$|fd\/)|proc\/[^/]+\/fd\/)/;

const identity = (stats: BigIntStats): string => `${stats.dev}:${stats.ino}`;

class OutputSet implements Outputs {
  readonly #inputs: Set<string>;
  readonly #targets = new Set<string>();
  readonly #sinks: Sink[] = [];
  readonly #pipes: Sink[] = [];
  readonly #files: { name: string; file: TemporaryFile }[] = [];

  constructor(inputs: readonly string[]) {
    const stats = inputs.flatMap((input) => statIfPossible(isStandardInput(input) ? 0 : input) ?? []);
    this.#inputs = new Set(stats.map(identity));
  }

  async open(name: string, { compression = compressionOfName(name), level }: OutputOptions = {}): Promise<Sink> {
    const fail = (error: unknown): never => {
      throw fileError(error, "write", name);
    };
    const stored = await this.#openStored(name).catch(fail);
    const named: Sink = { write: (bytes) => stored.write(bytes).catch(fail), close: () => stored.close().catch(fail) };
    const sink = compression ? await compressingSink(named, compression, level) : named;
    let closed: Promise<void> | undefined;
    const closingOnce: Sink = { write: sink.write, close: () => (closed ??= sink.close()) };
    this.#sinks.push(closingOnce);
    return closingOnce;
  }

  async #openStored(name: string): Promise<Sink> {
    const existing = statIfPossible(isStandardOutput(name) ? 1 : name);
    if (existing?.isFile() && this.#inputs.has(identity(existing))) {
      throw new HaplokitError("HAPLOKIT_OUTPUT_IS_INPUT", "this output is also an input", {
        file: isStandardOutput(name) ? "standard output" : name,
        hint: "Write to another file.",
      });
    }
    if (isStandardOutput(name)) return standardOutput();
    if ((existing && !existing.isFile()) || DESCRIPTOR_PATH.test(name)) return this.#openDirectly(name);

    const target = followLinks(name);
    if (this.#targets.has(target)) {
      throw new HaplokitError("HAPLOKIT_OUTPUT_TWICE", "two outputs go to this file", { file: name });
    }
    this.#targets.add(target);
    // A rename would replace a read-only file without asking.
    if (existing) accessSync(target, constants.W_OK);
    const file = new TemporaryFile(target, existing && Number(existing.mode) & 0o777);
    this.#files.push({ name, file });
    return { write: (bytes) => file.write(bytes), close: async () => file.close() };
  }

  async #openDirectly(name: string): Promise<Sink> {
    const handle = await open(name, "a");
    const pipe: Sink = { write: (bytes) => writeAll(handle.fd, bytes), close: () => handle.close() };
    this.#pipes.push(pipe);
    return pipe;
  }

  async commit(): Promise<void> {
    for (const sink of this.#sinks) await sink.close();
    for (const { name, file } of this.#files) {
      try {
        file.commit();
      } catch (error) {
        throw fileError(error, "write", name);
      }
    }
  }

  async discard(): Promise<void> {
    for (const { file } of this.#files) file.discard();
    await Promise.allSettled(this.#pipes.map((pipe) => pipe.close()));
  }
}

/** A path that cannot be looked at fails later, where the error can say what was being done. */
function statIfPossible(file: string | number): BigIntStats | undefined {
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
function followLinks(name: string): string {
  let target = name;
  for (let links = 0; links < MAX_LINKS; links++) {
    target = path.join(realpathSync.native(path.dirname(target)), path.basename(target));
    if (!lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return target;
    target = path.resolve(path.dirname(target), readlinkSync(target));
  }
  throw new HaplokitError("HAPLOKIT_IO", "cannot write: its symbolic links form a loop", { file: name });
}
