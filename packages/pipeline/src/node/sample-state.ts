// sample.json: what a sample's folder was made from, so that a later run can tell whether it still holds.

import { createHash } from "node:crypto";
import { createReadStream, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { Tech } from "@haplokit/consensus";
import { TECHS } from "@haplokit/consensus/internal";
import { fileError } from "@haplokit/io/internal/node";
import type { LanePaths } from "../plate-sample.ts";
import { SAMPLE_FILES } from "./output-folder.ts";

export const STATE_FILE = "sample.json";
/** The folder of a state in any other version is made again. */
export const STATE_VERSION = 1;

export interface InputFile {
  path: string;
  sha256: string;
  /** Size and times. While they stay the same, the file is not read again for its checksum. */
  stamp: string;
}

export interface SampleState {
  version: typeof STATE_VERSION;
  /** Of haplokit's version and method, the options, and the contents of the reads. */
  fingerprint: string;
  lanes: InputFile[][];
  tech: Tech | null;
  /** What is wrong with the reads, if they could not be processed. */
  error: string | null;
  /** The size of each file in the folder. */
  files: Record<string, number>;
}

const MAX_STATE_BYTES = 1 << 26;

/** Undefined unless the state is one that this version writes and its files are there: the sample is then made again. */
export function readState(folder: string): SampleState | undefined {
  const file = path.join(folder, STATE_FILE);
  try {
    if (statSync(file).size > MAX_STATE_BYTES) return undefined;
    const state: SampleState = JSON.parse(readFileSync(file, "utf8"));
    const isWhole = Object.entries(state.files).every(
      ([name, size]) => statSync(path.join(folder, name)).size === size,
    );
    return isKnown(state) && isWhole ? state : undefined;
  } catch {
    return undefined;
  }
}

function isKnown({ version, lanes, tech, error, files }: SampleState): boolean {
  const isInput = ({ path, sha256, stamp }: InputFile) =>
    [path, sha256, stamp].every((each) => typeof each === "string");
  const hasResults = error === null && TECHS.some((known) => known === tech) && SAMPLE_FILES.log in files;
  const hasError = typeof error === "string" && error !== "" && (tech === null || TECHS.includes(tech));
  return version === STATE_VERSION && lanes.every((lane) => lane.every(isInput)) && (hasResults || hasError);
}

export function fileSizes(folder: string): Record<string, number> {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const stats = names.map((name) => [name.replaceAll(path.sep, "/"), statSync(path.join(folder, name))] as const);
  return Object.fromEntries(stats.flatMap(([name, each]) => (each.isFile() ? [[name, each.size]] : [])));
}

export async function identifyLanes(
  lanes: readonly LanePaths[],
  earlier: SampleState | undefined,
): Promise<InputFile[][]> {
  const known = new Map(earlier?.lanes.flat().map((file) => [file.path, file]));
  const identified: InputFile[][] = [];
  for (const lane of lanes) identified.push(await Promise.all(lane.map((file) => identify(file, known.get(file)))));
  return identified;
}

async function identify(file: string, earlier: InputFile | undefined): Promise<InputFile> {
  try {
    const { size, mtimeNs, ctimeNs } = statSync(file, { bigint: true });
    const stamp = `${size} ${mtimeNs} ${ctimeNs}`;
    if (earlier?.stamp === stamp) return earlier;
    const hash = createHash("sha256");
    for await (const bytes of createReadStream(file)) hash.update(bytes);
    return { path: file, sha256: hash.digest("hex"), stamp };
  } catch (error) {
    throw fileError(error, "read", file);
  }
}
