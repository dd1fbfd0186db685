import { evenWindows, windowsOfSize } from "@haplokit/core";
import { invalidOption, tooLarge } from "@haplokit/core/internal";
import type { TableReadOptions } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import type { Windows } from "@haplokit/stats";
import type { TreeSequence } from "@haplokit/trees";
import { type Command, InvalidArgumentError, Option } from "commander";
import { checkedInputs } from "../../output.ts";
import { listArgument, numberArgument } from "../../program.ts";
import { takesTables } from "../../table-flags.ts";

export interface WindowFlags {
  windows?: number | number[] | "trees" | "sites";
  windowSize?: number;
  recmap?: string;
  windowCm?: number;
  chrom?: string;
}

const MAX_WINDOWS = 1e7;

function checkWindowCount(flag: string, count: number): void {
  if (count > MAX_WINDOWS) throw tooLarge(flag, MAX_WINDOWS, "windows");
}

/** `inf` may end a list of times. */
export function numbersArgument(text: string): number[] {
  return listArgument(text).map((item) => (/^inf(inity)?$/i.test(item) ? Infinity : numberArgument(item)));
}

function positiveArgument(text: string): number {
  if (numberArgument(text) <= 0) throw new InvalidArgumentError("It must be above 0.");
  return Number(text);
}

function windowsArgument(text: string): WindowFlags["windows"] {
  if (text === "trees" || text === "sites") return text;
  if (text.includes(",")) return numbersArgument(text);
  if (Number.isInteger(Number(text)) && Number(text) >= 1) return Number(text);
  throw new InvalidArgumentError("It must be a number of windows, breakpoints as in 0,500,1000, trees or sites.");
}

export function addWindowOptions(command: Command): Command {
  return takesTables(command, "recmap")
    .option("-w, --windows <windows>", "a number of equal windows, breakpoints, trees or sites", windowsArgument)
    .addOption(
      new Option("--window-size <bases>", "windows of this span")
        .argParser(positiveArgument)
        .conflicts(["windows", "recmap"]),
    )
    .option("--recmap <file>", "a recombination map, to make the windows equal in genetic length")
    .addOption(
      new Option("--window-cm <cM>", "with a map, windows of this length")
        .argParser(positiveArgument)
        .conflicts("windows"),
    )
    .option("--chrom <name>", "the map's chromosome, if it has several");
}

/** Checks the flags, and reads the map, before the tree sequence in `file` is read. */
export async function windowMaker(
  file: string,
  flags: WindowFlags,
  task: TableReadOptions,
): Promise<(ts: TreeSequence) => Windows | undefined> {
  const { windows, windowSize, recmap, windowCm, chrom } = flags;
  const count = typeof windows === "number" ? windows : undefined;
  checkWindowCount(`--windows ${count}`, count ?? 0);
  if (recmap === undefined) {
    if (windowCm !== undefined || chrom !== undefined) throw invalidOption("--window-cm and --chrom need --recmap");
    return ({ sequenceLength }) => {
      if (windowSize === undefined) return typeof windows === "number" ? evenWindows(sequenceLength, windows) : windows;
      checkWindowCount(`--window-size ${windowSize}`, sequenceLength / windowSize);
      return windowsOfSize(sequenceLength, windowSize);
    };
  }
  if (count === undefined && windowCm === undefined)
    throw invalidOption("--recmap needs a number of --windows, or their length as --window-cm");
  checkedInputs(file, recmap);
  const { readRecMap } = await import("@haplokit/recmap");
  const map = (await readRecMap(fileSource(recmap), { ...task, chrom })).get(chrom);
  return ({ sequenceLength }) => {
    const { last } = map.summary();
    if (last > sequenceLength)
      task.onWarning?.(
        `the map goes on to ${last}, past the sequence's end at ${sequenceLength}: do they have the same coordinates?`,
      );
    return map.geneticWindows({ count, centimorgans: windowCm, sequenceLength });
  };
}
