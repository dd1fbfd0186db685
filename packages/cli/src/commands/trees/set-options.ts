import { HaplokitError, invalidOption, quote } from "@haplokit/core";
import type { SampleSelection, TreeSequence } from "@haplokit/trees";
import { type Command, InvalidArgumentError, Option } from "commander";
import { listArgument } from "../../program.ts";
import { textOf } from "./labels.ts";
import { idsArgument, selectionOf, WHERE_HELP } from "./selection.ts";

export interface SetFlags {
  populations?: string[];
  set?: [name: string, members: number[] | string][];
}

type NamedSets = Map<string, ArrayLike<number> | SampleSelection>;

function setArgument(text: string, earlier: SetFlags["set"] = []): SetFlags["set"] {
  const [, name, members] = /^([^:]+):(.+)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("It must be NAME:IDS or NAME:QUERY, as in old:0-9.");
  if (earlier.some(([other]) => other === name)) throw new InvalidArgumentError("Another set has that name.");
  return [...earlier, [name, /^[\d\s,-]+$/.test(members) ? idsArgument(members) : members]];
}

export function addSetOptions(command: Command): Command {
  return command
    .option("--populations <list>", "a set for each of these populations, by name or id", listArgument)
    .addOption(
      new Option("--set <name:samples>", "a set of sample ids, or those that match a query; may be repeated")
        .argParser(setArgument)
        .conflicts("populations"),
    )
    .addHelpText("after", WHERE_HELP.replace(" With several, all must hold.", ""));
}

function populationSets(ts: TreeSequence, wanted?: string[]): NamedSets {
  const { nodes, populations } = ts.tables;
  const names = Array.from(
    { length: ts.numPopulations },
    (_, id) => textOf(populations.metadataObject(id)?.name) || String(id),
  );
  const sampled = new Set(Array.from(ts.samples(), (sample) => nodes.population[sample]));
  const idOf = (given: string) => {
    const id = names.includes(given) ? names.indexOf(given) : /^\d+$/.test(given) ? Number(given) : -1;
    if (id in names) return id;
    throw new HaplokitError("HAPLOKIT_NO_SUCH_POPULATION", `there is no population ${quote(given)}`, {
      hint: "See them with haplokit trees populations --decode.",
    });
  };
  const ids = wanted?.map(idOf) ?? [...names.keys()].filter((id) => sampled.has(id));
  if (new Set(ids).size < ids.length) throw invalidOption("--populations names a population twice");
  if (ids.length === 0) {
    throw new HaplokitError("HAPLOKIT_EMPTY_SAMPLE_SET", "no sample has a population", {
      hint: "Give sets with --set.",
    });
  }
  const isShared = (id: number) => names.indexOf(names[id]) !== names.lastIndexOf(names[id]);
  return new Map(ids.map((id) => [isShared(id) ? `${names[id]}#${id}` : names[id], { population: id }]));
}

/** By default, the populations that have samples. */
export async function sampleSetsFrom(ts: TreeSequence, { populations, set }: SetFlags): Promise<NamedSets> {
  if (!set) return populationSets(ts, populations);
  const sets: NamedSets = new Map();
  for (const [name, members] of set)
    sets.set(name, typeof members === "string" ? await selectionOf([members]) : members);
  return sets;
}
