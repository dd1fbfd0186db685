import { existsSync, mkdirSync, rmdirSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { HaplokitError } from "@haplokit/core";
import { option, wording } from "@haplokit/core/internal";
import { fileError, identityOf } from "@haplokit/io/internal/node";
import { FILES, MSA_KINDS, msaFile } from "../output/consensus-files.ts";

export const BAM = "reference_mapped.bam";

/** All that a run may write, and the plots of a run by Viridian. */
const OWN_NAMES = [
  ...Object.values(FILES).flatMap((name) => (name.endsWith(".svg") ? [name, name.replace(/svg$/, "pdf")] : [name])),
  ...[FILES.consensus, FILES.qc, FILES.log].map((name) => `${name}.gz`),
  ...MSA_KINDS.map(msaFile),
  BAM,
  `${BAM}.bai`,
];

/** A run's folder. It removes only what a run writes, and what it made itself. */
export class OutputFolder {
  readonly #path: string;
  /** The outermost folder that had to be made. */
  readonly #made: string | undefined;
  readonly #earlier: string[];
  readonly #written = new Set<string>();

  constructor(folder: string, force: boolean, inputs: readonly string[]) {
    if (existsSync(folder) && !statSync(folder).isDirectory()) {
      throw new HaplokitError("HAPLOKIT_OUTPUT_EXISTS", "the output folder's name is taken by a file", {
        file: folder,
      });
    }
    if (existsSync(folder) && !force) {
      throw new HaplokitError("HAPLOKIT_OUTPUT_EXISTS", "the output folder already exists", {
        file: folder,
        hint: wording`Name a new one, or give ${option("force")} to replace an earlier run's files in it.`,
      });
    }
    this.#path = folder;
    this.#earlier = OWN_NAMES.map((name) => this.file(name)).filter((file) => existsSync(file));
    const read = new Set(inputs.map(identityOf));
    const clash = this.#earlier.find((file) => read.has(identityOf(file)));
    if (clash) {
      throw new HaplokitError("HAPLOKIT_OUTPUT_IS_INPUT", "this input is among the files that the run replaces", {
        file: clash,
        hint: "Write to another folder.",
      });
    }
    try {
      this.#made = mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw fileError(error, "write", folder);
    }
  }

  get holdsEarlierRun(): boolean {
    return this.#earlier.length > 0;
  }

  file(name: string): string {
    return path.join(this.#path, name);
  }

  /** The path of a file that this run writes. */
  output(name: string): string {
    this.#written.add(this.file(name));
    return this.file(name);
  }

  /** Removes the earlier run's files that this one has not replaced. */
  removeRestOfEarlierRun(): void {
    for (const file of this.#earlier.filter((earlier) => !this.#written.has(earlier))) {
      try {
        rmSync(file, { force: true });
      } catch (error) {
        throw fileError(error, "write", file);
      }
    }
  }

  /** Leaves things as they were before a run that was refused its input. */
  abandon(log: string): void {
    if (this.holdsEarlierRun) return;
    try {
      rmSync(this.file(log), { force: true });
      if (this.#made === undefined) return;
      const above = path.dirname(path.resolve(this.#made));
      for (let folder = path.resolve(this.#path); folder !== above; folder = path.dirname(folder)) rmdirSync(folder);
    } catch {
      // Someone else has put files there, and the run's own error is the one to report.
    }
  }
}
