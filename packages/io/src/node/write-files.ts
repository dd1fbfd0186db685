import { accessSync, constants } from "node:fs";
import { open } from "node:fs/promises";
import { type Compression, compressingSink } from "@haplokit/codecs";
import { compressionOfName } from "@haplokit/codecs/internal";
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { invalidOption, throwIfAborted } from "@haplokit/core/internal";
import { checkOptions } from "../option-keys.ts";
import type { Sink } from "../sink.ts";
import { followLinks, InputSet, isStandardOutput, statIfPossible } from "./file-identity.ts";
import { flushEach } from "./flush-files.ts";
import { standardOutput } from "./standard-output.ts";
import { fileError } from "./system-errors.ts";
import { ignoringFailure, TemporaryFile, writeAll } from "./temporary-file.ts";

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
 * replaced are untouched. Pipes and devices are written directly. An output that is one of `inputs`, or lies within
 * one that is a folder, is refused.
 */
export async function writeFiles<Result>(
  options: { inputs?: readonly string[]; signal?: AbortSignal },
  work: (outputs: Outputs) => Promise<Result>,
): Promise<Result> {
  const { inputs = [], signal } = checkOptions("writeFiles", options);
  const outputs = new OutputSet(inputs);
  try {
    const result = await work(outputs);
    throwIfAborted(signal);
    await outputs.commit();
    return result;
  } catch (error) {
    throw outputs.withCutStreams(error);
  } finally {
    await outputs.release();
  }
}

/** Names for a descriptor that the caller opened: renaming over the file behind it would cut the caller off. */
const DESCRIPTOR_PATH = /^\/(dev\/(stderr$|fd\/)|proc\/[^/]+\/fd\/)/;

/** A flush takes about a millisecond, so of more files than this only those that replace another are flushed. */
const MAX_FLUSHED = 1000;

const failing =
  (name: string) =>
  (error: unknown): never => {
    throw fileError(error, "write", name);
  };

class OutputSet implements Outputs {
  readonly #inputs: InputSet;
  readonly #targets = new Set<string>();
  readonly #sinks: Sink[] = [];
  readonly #pipes: Sink[] = [];
  readonly #files: { name: string; file: TemporaryFile; replaces: boolean }[] = [];
  /** The names of those that have had bytes, which cannot be taken back. */
  readonly #usedStreams = new Set<string>();

  constructor(inputs: readonly string[]) {
    this.#inputs = new InputSet(inputs);
  }

  async open(name: string, options: OutputOptions = {}): Promise<Sink> {
    const { compression = compressionOfName(name), level } = checkOptions("Outputs.open", options);
    if (name === "") throw invalidOption("an output needs a name");
    const fail = failing(name);
    const stored = await this.#openStored(name).catch(fail);
    const named: Sink = { write: (bytes) => stored.write(bytes).catch(fail), close: () => stored.close().catch(fail) };
    const sink = compression ? await compressingSink(named, compression, level) : named;
    let closed: Promise<void> | undefined;
    const closingOnce: Sink = { write: sink.write, close: () => (closed ??= sink.close()) };
    this.#sinks.push(closingOnce);
    return closingOnce;
  }

  async #openStored(name: string): Promise<Sink> {
    this.#inputs.refuse(name);
    if (isStandardOutput(name)) return this.#watched(standardOutput(), "standard output");
    const existing = statIfPossible(name);
    if ((existing && !existing.isFile()) || DESCRIPTOR_PATH.test(name)) return this.#openDirectly(name);
    if (name.endsWith("/")) {
      throw new HaplokitError("HAPLOKIT_IS_A_FOLDER", "cannot write: this names a folder, not a file", { file: name });
    }

    const target = followLinks(name);
    if (this.#targets.has(target)) {
      throw new HaplokitError("HAPLOKIT_OUTPUT_TWICE", "two outputs go to this file", { file: name });
    }
    this.#targets.add(target);
    // A rename would replace a read-only file without asking.
    if (existing) accessSync(target, constants.W_OK);
    const file = new TemporaryFile(target, existing && Number(existing.mode) & 0o777);
    this.#files.push({ name, file, replaces: existing !== undefined });
    return { write: (bytes) => file.write(bytes), close: async () => file.close() };
  }

  async #openDirectly(name: string): Promise<Sink> {
    const handle = await open(name, "a");
    const pipe: Sink = { write: (bytes) => writeAll(handle.fd, bytes), close: () => handle.close() };
    this.#pipes.push(pipe);
    return name === "/dev/null" ? pipe : this.#watched(pipe, name);
  }

  #watched(stream: Sink, name: string): Sink {
    const write = (bytes: Uint8Array) => {
      if (bytes.length > 0) this.#usedStreams.add(name);
      return stream.write(bytes);
    };
    return { write, close: stream.close };
  }

  async commit(): Promise<void> {
    for (const sink of this.#sinks) await sink.close();
    this.#usedStreams.clear();
    const areFew = this.#files.length <= MAX_FLUSHED;
    await flushEach(this.#files, ({ name, file, replaces }) => file.finish(areFew || replaces).catch(failing(name)));
    // Synchronous from here, so that a signal cannot part the files.
    for (const [index, { name, file }] of this.#files.entries()) {
      try {
        file.commit(index < this.#files.length - 1);
      } catch (error) {
        for (const { file: moved } of this.#files.slice(0, index + 1)) ignoringFailure(() => moved.undo());
        throw fileError(error, "write", name);
      }
    }
  }

  /** The error, saying too which streams it has cut short. */
  withCutStreams(error: unknown): unknown {
    if (!isHaplokitError(error)) return error;
    const cut = [...this.#usedStreams].filter((name) => name !== error.file);
    if (cut.length === 0) return error;
    const hint = `${error.hint ?? ""} What went to ${cut.join(" and ")} is incomplete.`.trim();
    return new HaplokitError(error.code, error.reason, { ...error, hint, cause: error.cause });
  }

  async release(): Promise<void> {
    for (const { file } of this.#files) file.discard();
    await Promise.allSettled(this.#pipes.map((pipe) => pipe.close()));
  }
}
