// From a sheet or a folder to samples whose files are known to be there.

import { accessSync, constants, existsSync, readdirSync, type Stats, statSync } from "node:fs";
import path from "node:path";
import type { Tech } from "@haplokit/consensus";
import type { TaskOptions } from "@haplokit/core";
import { invalidOption, listed, quote } from "@haplokit/core/internal";
import { fileError } from "@haplokit/io/internal/node";
import { fileSource } from "@haplokit/io/node";
import type { NoteOptions } from "@haplokit/reports";
import { sampleProblems } from "../check-samples.ts";
import { groupFiles, inNaturalOrder, isFastqName } from "../group-files.ts";
import { checkOptions } from "../option-keys.ts";
import type { LanePaths, PlateSample } from "../plate-sample.ts";
import { type Problem, refuseProblems } from "../problems.ts";
import { parseSheet } from "../sample-sheet.ts";

export interface FindOptions extends NoteOptions {
  /** For samples that name none. */
  tech?: Tech;
  /** The names of the samples to take. The others' files are not looked at. */
  only?: readonly string[];
}

/** Reads that the sequencer could give to no sample. */
const UNASSIGNED = /^(undetermined|unclassified)([._]|$)/i;
const FIRST_MATE = /[._]R1[._]/;
const BARCODE_FOLDER = /^barcode\d+$/i;

/**
 * The samples of a sheet, or of a folder of FASTQ files, with absolute paths. All that is wrong is listed in one error.
 * A relative path in a sheet starts from the sheet's folder, or else from the working folder.
 */
export async function findSamples(sheetOrFolder: string, options: FindOptions = {}): Promise<PlateSample[]> {
  checkOptions("findSamples", options);
  const { samples: found, problems } = statOf(sheetOrFolder)?.isDirectory()
    ? samplesOfFolder(sheetOrFolder, options)
    : await samplesOfSheet(sheetOrFolder, options);
  const samples = chosen(found, options).map((sample) => ({ ...sample, tech: sample.tech ?? options.tech }));
  const isEmptyByFault = samples.length === 0 && problems.length > 0;
  refuseProblems([...problems, ...(isEmptyByFault ? [] : plateProblems(samples))], sheetOrFolder);
  return samples;
}

function chosen(samples: PlateSample[], { only }: FindOptions): PlateSample[] {
  if (!only) return samples;
  const [wanted, names] = [new Set(only), new Set(samples.map(({ name }) => name))];
  const unknown = only.find((name) => !names.has(name));
  if (unknown !== undefined) throw invalidOption(`there is no sample ${quote(unknown)}`);
  return samples.filter(({ name }) => wanted.has(name));
}

export function plateProblems(samples: readonly PlateSample[]): Problem[] {
  const problems = sampleProblems(samples);
  const users = new Map<string, string>();
  for (const { name, lanes, lines } of samples) {
    for (const [lane, files] of lanes.entries()) {
      const line = lines?.[lane];
      for (const file of files) {
        const stats = statOf(file);
        // By path, not by inode: links to one file under several names are a way to make a test plate.
        const earlier = users.get(path.resolve(file));
        const fault = fileFault(file, stats) ?? (earlier && `is repeated: it is already a file of ${earlier}`);
        if (fault) problems.push({ line, reason: `${shown(file)} ${fault}` });
        users.set(path.resolve(file), earlier ?? quote(name) + (line ? ` on line ${line}` : ""));
      }
    }
  }
  return problems;
}

/** Whole, unless it is no path that a system could have. */
const shown = (file: string): string => (file.length > 4096 || /\p{Cc}/u.test(file) ? quote(file) : file);

function fileFault(file: string, stats: Stats | undefined): string | undefined {
  if (!stats) return "does not exist";
  if (stats.isDirectory()) return "is a folder, and not one of single FASTQ files";
  if (!stats.isFile()) return "is not a regular file, and reads are gone through more than once";
  try {
    accessSync(file, constants.R_OK);
    return undefined;
  } catch {
    return "may not be read";
  }
}

async function samplesOfSheet(sheet: string, options: FindOptions) {
  const { samples, problems } = await parseSheet(fileSource(sheet), options);
  const locate = (written: string): string => {
    const spellings = [written, written.replaceAll("\\", "/")];
    const places = [path.dirname(sheet), "."].flatMap((base) => spellings.map((each) => path.resolve(base, each)));
    return places.find(existsSync) ?? places[0];
  };
  const located = chosen(samples, options).map((sample) => {
    const lanes = sample.lanes.flatMap(([first, second], row) => {
      const paths: LanePaths = second === undefined ? [locate(first)] : [locate(first), locate(second)];
      const inFolder = paths.length === 1 && statOf(paths[0])?.isDirectory() ? lanesOfFolder(paths[0]) : [];
      return (inFolder.length > 0 ? inFolder : [paths]).map((lane) => ({ lane, line: sample.lines?.[row] ?? 0 }));
    });
    return { ...sample, lanes: lanes.map(({ lane }) => lane), lines: lanes.map(({ line }) => line) };
  });
  warnOfUnlistedMates(located, sheet, options);
  return { samples: located, problems };
}

/** As when the column of second mates has a name that we do not know. */
function warnOfUnlistedMates(samples: readonly PlateSample[], sheet: string, { onWarning }: TaskOptions): void {
  const hasMate = ([first, second]: LanePaths) => {
    const name = path.basename(first);
    const mate = name.replace(/^(.*[._])R1(?=[._])/, "$1R2");
    return second === undefined && mate !== name && existsSync(path.join(path.dirname(first), mate));
  };
  const names = samples.filter(({ lanes }) => lanes.some(hasMate)).map(({ name }) => name);
  if (names.length === 0) return;
  onWarning?.(`${sheet}: there is an R2 file but no fastq_2 for ${listed(names)}, so only first mates are used`);
}

function samplesOfFolder(folder: string, { onWarning }: TaskOptions) {
  const names = namesIn(folder);
  const files = names.filter(isFastqName);
  const unassigned = files.filter((name) => UNASSIGNED.test(name));
  if (unassigned.length > 0) onWarning?.(`${folder}: left out ${unassigned.join(", ")}, which belong to no sample`);
  const { samples, problems } = groupFiles(files.filter((name) => !UNASSIGNED.test(name)));
  const lanes = samples.flatMap((sample) => sample.lanes);
  const alone = lanes.filter(([first, second]) => !second && FIRST_MATE.test(first));
  if (alone.length > 0 && lanes.some(({ length }) => length === 2)) {
    onWarning?.(`${folder}: found no second mate for ${alone.join(", ")}, and will take these as single reads`);
  }
  const inFolder = (name: string) => path.resolve(folder, name);
  const absolute = samples.map(
    ({ name, lanes }): PlateSample => ({
      name,
      lanes: lanes.map(([first, second]) => (second ? [inFolder(first), inFolder(second)] : [inFolder(first)])),
    }),
  );
  const barcodes = names
    .filter((name) => BARCODE_FOLDER.test(name) && statOf(inFolder(name))?.isDirectory())
    .map((name): PlateSample => ({ name, lanes: lanesOfFolder(inFolder(name)), tech: "ont" }))
    .filter(({ lanes }) => lanes.length > 0);
  if (absolute.length + barcodes.length + problems.length === 0) {
    problems.push({ reason: "this folder has no .fastq or .fq files, and no barcode folders with any" });
  }
  return { samples: [...absolute, ...barcodes], problems };
}

/** Nanopore's software writes a barcode's reads as many small files. Mates in a folder are for a sheet to pair. */
function lanesOfFolder(folder: string): LanePaths[] {
  const files = namesIn(folder).filter(isFastqName);
  const isPaired = files.some((name) => /[._]R2[._]/.test(name));
  return isPaired ? [] : files.map((name) => [path.join(folder, name)]);
}

function namesIn(folder: string): string[] {
  try {
    return inNaturalOrder(readdirSync(folder));
  } catch (error) {
    throw fileError(error, "read", folder);
  }
}

function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
