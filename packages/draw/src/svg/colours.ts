import { invalidOption } from "@haplokit/core/internal";
import { PALETTE } from "@haplokit/core/internal/svg";
import type { NodeId } from "@haplokit/tables";
import type { TreeSequence } from "@haplokit/trees";
import { populationNames } from "@haplokit/trees/internal";
import type { LegendEntry } from "./figure.ts";
import { square } from "./symbols.ts";

export interface ColourOptions {
  /** What names a node's group. By default its population, if the samples are from more than one. */
  colourBy?: "population" | "none" | ((node: NodeId) => string | number | undefined);
  /** CSS colours by group name. The seven largest other groups get colours that colour-blind readers can tell apart. */
  colours?: ReadonlyMap<string, string> | Readonly<Record<string, string>>;
}

export const INK = "currentColor";
/** For the groups that are left when the palette runs out. */
const OTHERS = "#9da3ac";

type Grouping = (node: NodeId) => string | undefined;

function byPopulation(ts: TreeSequence): Grouping {
  const names = populationNames(ts, (id) => `population ${id}`);
  const { population } = ts.tables.nodes;
  return (node) => names[population[node]];
}

function groupingOf(ts: TreeSequence, colourBy: ColourOptions["colourBy"]): Grouping {
  if (typeof colourBy === "function") return (node) => String(colourBy(node) ?? "");
  if (![undefined, "population", "none"].includes(colourBy)) {
    throw invalidOption(`colourBy must be "population", "none" or a function, not ${colourBy}`);
  }
  const { population } = ts.tables.nodes;
  const isMixed = ts.samples().some((sample, _, samples) => population[sample] !== population[samples[0]]);
  return colourBy === "population" || (colourBy === undefined && isMixed) ? byPopulation(ts) : () => undefined;
}

/** Colours go by the samples of the whole sequence, so that a group looks the same in each of its trees. */
export class Colours {
  readonly #groupOf: Grouping;
  readonly #colours: Map<string, string>;
  readonly #spare: string[];
  readonly #seen = new Set<string>();

  constructor(ts: TreeSequence, { colourBy, colours = {} }: ColourOptions) {
    this.#groupOf = groupingOf(ts, colourBy);
    this.#colours = new Map(colours instanceof Map ? colours : Object.entries(colours));
    const taken = new Set(this.#colours.values());
    this.#spare = PALETTE.filter((colour) => !taken.has(colour));
    const sizes = new Map<string, number>();
    for (const sample of ts.samples()) {
      const group = this.#groupOf(sample);
      if (group && !this.#colours.has(group)) sizes.set(group, (sizes.get(group) ?? 0) + 1);
    }
    const largest = new Set(
      [...sizes]
        .sort((a, b) => b[1] - a[1])
        .slice(0, this.#spare.length)
        .map(([group]) => group),
    );
    for (const group of sizes.keys()) if (largest.has(group)) this.#colourOf(group);
  }

  /** The node's group joins the legend. */
  of(node: NodeId): string {
    const group = this.#groupOf(node);
    if (!group) return INK;
    this.#seen.add(group);
    return this.#colourOf(group);
  }

  /** Each colour's share of `nodes`, in the legend's order. */
  shares(nodes: readonly NodeId[]): [colour: string, share: number][] {
    const counts = new Map([...this.#colours.values(), ...this.#spare, OTHERS, INK].map((colour) => [colour, 0]));
    for (const colour of nodes.map((node) => this.of(node))) counts.set(colour, Number(counts.get(colour)) + 1);
    return [...counts].filter(([, count]) => count > 0).map(([colour, count]) => [colour, count / nodes.length]);
  }

  legend(): LegendEntry[] {
    const named = [...this.#colours].filter(([group]) => this.#seen.has(group));
    const others = [...this.#seen].filter((group) => !this.#colours.has(group));
    if (others.length > 0) named.push([others.length === 1 ? others[0] : `${others.length} others`, OTHERS]);
    return named.map(([label, fill]) => ({ label, symbol: (x, y) => square(x, y, 9, { fill }) }));
  }

  #colourOf(group: string): string {
    const colour = this.#colours.get(group) ?? this.#spare.shift();
    if (colour !== undefined) this.#colours.set(group, colour);
    return colour ?? OTHERS;
  }
}
