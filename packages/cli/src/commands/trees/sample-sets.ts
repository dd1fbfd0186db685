import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import { groupSamples, namedSampleSets, type SampleSet, samplesByPopulation } from "@haplokit/stats";
import type { TreeSequence } from "@haplokit/trees";
import { type Command, Option } from "commander";
import { idsArgument } from "../../program.ts";
import { whereOption } from "./selection.ts";

export interface SetFlags {
  byPopulation?: boolean;
  by?: string;
  set?: string[];
  where?: string[];
}

type SetMaker = (ts: TreeSequence) => Promise<Map<string, SampleSet>>;

export function addSetOptions(command: Command): Command {
  return command
    .addOption(new Option("--by-population", "a set for each population").conflicts(["by", "set"]))
    .addOption(new Option("--by <key>", "a set for each value of a key, as in individual.region").conflicts("set"))
    .option(
      "--set <name=samples>",
      "a set of ids or of a condition; may be repeated",
      (spec, earlier: string[] = []) => [...earlier, spec],
    )
    .addOption(whereOption());
}

export const hasSets = ({ byPopulation, by, set }: SetFlags): boolean =>
  Boolean(byPopulation || by !== undefined || set);

/** Each set's ids or its condition. */
function parseSets(specs: string[]): Map<string, number[] | string> {
  const sets = new Map<string, number[] | string>();
  for (const spec of specs) {
    const [, name, members] = /^([^=,]+)=(.+)$/s.exec(spec)?.map((part) => part.trim()) ?? [];
    if (name === undefined || /^(node|individual|population)\./.test(name)) {
      const hint = "Write NAME=IDS or NAME=CONDITION, as in A=0-9,15 or YRI=population.name=Yoruba.";
      throw invalidOption(`--set ${quote(spec)} is not a name and its samples`, hint);
    }
    if (sets.has(name)) throw invalidOption(`two sets are named ${quote(name)}`);
    try {
      sets.set(name, /^[\d\s,-]*$/.test(members) ? idsArgument(members) : members);
    } catch (error) {
      throw invalidOption(`--set ${quote(spec)} has bad ids`, (error as Error).message);
    }
  }
  return sets;
}

/** Checks the flags before the file is read. */
export function setMaker({ byPopulation, by, set, where = [] }: SetFlags, task: TaskOptions): SetMaker {
  if (by !== undefined && !/^(node|individual|population)\./.test(by))
    throw invalidOption(
      `--by ${quote(by)} does not say whose metadata it means`,
      "Start it with node., individual. or population.",
    );
  const named = set && parseSets(set);
  return async (ts) => {
    const among = await ts.samplesWhere(where, task);
    if (where.length > 0 && among.length === 0)
      throw new HaplokitError("HAPLOKIT_EMPTY_SAMPLE_SET", `none of the ${ts.numSamples} samples match --where`);
    if (named) return namedSampleSets(ts, named, { among }, task);
    if (byPopulation) return samplesByPopulation(ts, { among });
    return by === undefined ? new Map([["all", { among }]]) : groupSamples(ts, by, { among });
  };
}
