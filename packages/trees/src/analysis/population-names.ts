import type { PopulationId } from "@haplokit/tables";
import type { TreeSequence } from "../tree-sequence.ts";

/** By id: a population's `name`, or without one what `unnamed` gives, or `NAME#ID` if the name is not its alone. */
export function populationNames(ts: TreeSequence, unnamed: (id: PopulationId) => string = String): string[] {
  const uses = new Map<string, number>();
  const names = Array.from({ length: ts.numPopulations }, (_, id) => {
    const given = ts.tables.populations.metadataObject(id)?.name;
    const name = given === undefined || typeof given === "object" || given === "" ? unnamed(id) : String(given);
    uses.set(name, (uses.get(name) ?? 0) + 1);
    return name;
  });
  return names.map((name, id) => (uses.get(name) === 1 ? name : `${name}#${id}`));
}
