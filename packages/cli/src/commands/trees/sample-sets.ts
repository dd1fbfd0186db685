import { HaplokitError } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import { groupSamples, type SampleSet, samplesByPopulation } from "@haplokit/stats";
import type { SampleSelection, TreeSequence } from "@haplokit/trees";
import { type Command, Option } from "commander";
import { idsArgument } from "../../program.ts";
import { selectionOf, whereOption } from "./selection.ts";

export interface SetFlags {
  byPopulation?: boolean;
  by?: string;
  set?: string[];
  where?: string[];
}

type SetMaker = (ts: TreeSequence) => Map<string, SampleSet>;

export function addSetOptions(command: Command): Command {
  return command
    .addOption(new Option("--by-population", "a set for each population").conflicts(["by", "set"]))
    .addOption(new Option("--by <key>", "a set for each value of a key, as in individual.region").conflicts("set"))
    .option("--set <name=samples>", "a set of ids or of a query; may be repeated", (spec, earlier: string[] = []) => [
      ...earlier,
      spec,
    ])
    .addOption(whereOption());
}

export const hasSets = ({ byPopulation, by, set }: SetFlags): boolean =>
  Boolean(byPopulation || by !== undefined || set);

async function namedSets(specs: string[], where: string[], selection: SampleSelection): Promise<SetMaker> {
  const sets = new Map<string, number[] | SampleSelection>();
  for (const spec of specs) {
    const [, name, members] = /^([^=,]+)=(.+)$/s.exec(spec)?.map((part) => part.trim()) ?? [];
    const hint = "Write NAME=IDS or NAME=QUERY, as in A=0-9,15 or YRI=population.name=Yoruba.";
    const refusal = invalidOption(`--set ${quote(spec)} is not a name and its samples`, hint);
    if (name === undefined || /^(node|individual|population)\./.test(name)) throw refusal;
    if (sets.has(name)) throw invalidOption(`two sets are named ${quote(name)}`);
    if (!/^[\d\s,-]*$/.test(members)) sets.set(name, await selectionOf([members, ...where]));
    else {
      try {
        sets.set(name, idsArgument(members));
      } catch (error) {
        throw invalidOption(`--set ${quote(spec)} has bad ids`, (error as Error).message);
      }
    }
  }
  return (ts) => {
    const isLeftOut = new Uint8Array(ts.numNodes);
    for (const node of ts.samples()) isLeftOut[node] = 1;
    for (const node of ts.samples(selection)) isLeftOut[node] = 0;
    return new Map(
      Array.from(sets, ([name, set]) => [name, Array.isArray(set) ? set.filter((node) => !isLeftOut[node]) : set]),
    );
  };
}

/** Checks the flags before the file is read. */
export async function setMaker({ byPopulation, by, set, where = [] }: SetFlags): Promise<SetMaker> {
  const selection = await selectionOf(where);
  if (by !== undefined && !/^(node|individual|population)\./.test(by))
    throw invalidOption(
      `--by ${quote(by)} does not say whose metadata it means`,
      "Start it with node., individual. or population.",
    );
  const make: SetMaker = set
    ? await namedSets(set, where, selection)
    : (ts) => {
        if (byPopulation) return samplesByPopulation(ts, selection);
        return by === undefined ? new Map([["all", selection]]) : groupSamples(ts, by, selection);
      };
  return (ts) => {
    if (where.length > 0 && ts.samples(selection).length === 0)
      throw new HaplokitError("HAPLOKIT_EMPTY_SAMPLE_SET", `none of the ${ts.numSamples} samples match --where`);
    return make(ts);
  };
}
