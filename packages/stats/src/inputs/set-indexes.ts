import { invalidOption, quote } from "@haplokit/core/internal";
import { isList } from "@haplokit/trees/internal";
import type { Axis } from "../result.ts";
import type { ResolvedSets } from "./sample-sets.ts";

/** Sample sets by place or by name: one tuple such as `["YRI", "CEU"]`, or a list of tuples. */
export type SetIndexes = ArrayLike<number | string> | readonly ArrayLike<number | string>[];

export interface ResolvedIndexes {
  tuples: number[][];
  axis?: Axis;
}

const MAX_NAMES_SHOWN = 30;

export function resolveIndexes({ names }: ResolvedSets, given: SetIndexes | undefined, arity: number): ResolvedIndexes {
  if (given === undefined && names.length !== arity) {
    const reason = `the statistic compares ${arity} sample sets, so with ${names.length} it needs indexes`;
    throw invalidOption(reason, `Say which to compare, as in indexes: [[${[0, 1, 2, 3].slice(0, arity).join(", ")}]].`);
  }
  if (given !== undefined && !(isList(given) && given.length > 0))
    throw invalidOption("indexes must be a tuple of sample sets, or a list of tuples");
  const isMany = given !== undefined && isList(given[0]);
  const tuples = (isMany ? given : [given ?? names.map((_, place) => place)]) as ArrayLike<number | string>[];
  const placeByName = new Map(names.map((name, place) => [name, place]));
  const placeOf = (set: number | string) => {
    const place = typeof set === "string" ? placeByName.get(set) : set;
    if (place !== undefined && names[place] !== undefined) return place;
    const shown = names.slice(0, MAX_NAMES_SHOWN).map(quote).join(", ") + (names.length > MAX_NAMES_SHOWN ? ", …" : "");
    const sets = typeof set === "string" ? shown : `0 to ${names.length - 1}`;
    throw invalidOption(`there is no sample set ${typeof set === "string" ? quote(set) : set}: the sets are ${sets}`);
  };
  const resolved = tuples.map((tuple, i) => {
    if (!isList(tuple) || tuple.length !== arity) throw invalidOption(`index ${i} must name ${arity} sample sets`);
    return Array.from(tuple, placeOf);
  });
  const labels = resolved.map((tuple) => tuple.map((place) => names[place]));
  const axis: Axis | undefined = isMany ? { name: "index", size: labels.length, labels } : undefined;
  return { tuples: resolved, axis };
}
