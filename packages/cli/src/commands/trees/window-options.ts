import { evenWindows, invalidOption } from "@haplokit/core";
import { fileSource } from "@haplokit/io/node";
import type { TreeSequence } from "@haplokit/trees";
import { type Command, InvalidArgumentError } from "commander";
import type { Context } from "../../context.ts";
import { listArgument, numberArgument } from "../../program.ts";

export interface WindowFlags {
  windows?: number | number[] | "trees";
  recmap?: string;
  chrom?: string;
}

const MOST_WINDOWS = 10_000_000;

function windowsArgument(text: string): WindowFlags["windows"] {
  if (text === "trees") return text;
  if (text.includes(",")) return listArgument(text).map(numberArgument);
  if (Number.isInteger(Number(text)) && Number(text) >= 1 && Number(text) <= MOST_WINDOWS) return Number(text);
  throw new InvalidArgumentError(
    `It must be a count from 1 to ${MOST_WINDOWS}, breakpoints as in 0,500,1000, or trees.`,
  );
}

export function addWindowOptions(command: Command): Command {
  return command
    .option("--windows <windows>", "a count of equal windows, breakpoints as in 0,500,1000, or trees", windowsArgument)
    .option("--recmap <file>", "make that count of windows equal in centimorgans on this map")
    .option("--chrom <name>", "the chromosome, if the map has several");
}

export function checkWindowFlags({ windows, recmap, chrom }: WindowFlags): void {
  if (recmap !== undefined && typeof windows !== "number") throw invalidOption("--recmap needs a count of --windows");
  if (chrom !== undefined && recmap === undefined) throw invalidOption("--chrom needs --recmap");
}

/** Undefined if no windows were asked for. */
export async function breakpointsFrom(
  { breakpoints, sequenceLength }: TreeSequence,
  { windows, recmap, chrom }: WindowFlags,
  task: Context["task"],
): Promise<ArrayLike<number> | undefined> {
  if (typeof windows !== "number") return windows === "trees" ? breakpoints : windows;
  if (recmap === undefined) return evenWindows(sequenceLength, windows);
  const { readRecMap } = await import("@haplokit/recmap");
  const map = await readRecMap(fileSource(recmap), { ...task, chrom: chrom === undefined ? undefined : [chrom] });
  return map.get(chrom).geneticWindows({ count: windows, sequenceLength });
}
