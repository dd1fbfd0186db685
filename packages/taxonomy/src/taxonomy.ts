import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { parentsFirst } from "@haplokit/core/internal/collections";
import { cycleError, type Hierarchy } from "./hierarchy.ts";
import { MAX_CHARACTERS, MAX_LINEAGES } from "./limits.ts";
import { checkOptions } from "./option-keys.ts";
import { cladeOf, isTip, type Taxon, taxonName } from "./taxon.ts";

/** All that an aggregator needs to know of a taxonomy. */
export interface Ancestry {
  has(taxon: Taxon): boolean;
  /** Throws for a taxon that it does not have. */
  parents(taxon: Taxon): readonly Taxon[];
}

export interface TaxonomyOptions {
  /** Whether a listed name that has descendants also gets a tip below its clade, for samples of the lineage itself. True by default. */
  insertTips?: boolean;
  /** Takes names as tables have them: see {@link Hierarchy.coaxName}. */
  lenient?: boolean;
}

/** Each taxon's parents. The root comes first, and every taxon after its parents. */
export type ParentMap = ReadonlyMap<Taxon, readonly Taxon[]>;

/** Taxa and their descent, in which a recombinant may have several parents. It never changes. */
export class Taxonomy implements Ancestry {
  readonly root: Taxon;
  readonly #parents: ParentMap;
  #children?: Map<Taxon, Taxon[]>;

  /** @internal */
  constructor(parents: ParentMap) {
    this.#parents = parents;
    this.root = parents.keys().next().value as Taxon;
  }

  /** Every taxon, each after its parents. */
  taxa(): Taxon[] {
    return [...this.#parents.keys()];
  }

  has(taxon: Taxon): boolean {
    return this.#parents.has(taxon);
  }

  parents(taxon: Taxon): readonly Taxon[] {
    const parents = this.#parents.get(taxon);
    if (parents) return parents;
    const twin = isTip(taxon) ? cladeOf(taxon) : taxonName(taxon);
    throw new HaplokitError("HAPLOKIT_UNKNOWN_TAXON", `${quote(taxon)} is not in the taxonomy`, {
      hint: this.has(twin)
        ? `It has the ${isTip(twin) ? "tip" : "clade"} ${quote(twin)}.`
        : "Build the taxonomy from names that include it.",
    });
  }

  children(taxon: Taxon): Taxon[] {
    this.parents(taxon);
    if (!this.#children) {
      this.#children = new Map(this.taxa().map((each) => [each, []]));
      for (const [child, parents] of this.#parents)
        for (const parent of parents) this.#children.get(parent)?.push(child);
    }
    return [...(this.#children.get(taxon) ?? [])];
  }

  /** Nearest first. */
  ancestors(taxon: Taxon): Taxon[] {
    return reachable(taxon, (each) => this.parents(each));
  }

  /** Nearest first. A tip has none. */
  descendants(taxon: Taxon, options: { tipOnly?: boolean } = {}): Taxon[] {
    const { tipOnly = false } = checkOptions("Taxonomy.descendants", options);
    const below = reachable(taxon, (each) => this.children(each));
    return tipOnly ? below.filter(isTip) : below;
  }

  /** Whether `inner` is `outer` or descends from it, through any parent. */
  contains(outer: Taxon, inner: Taxon): boolean {
    this.parents(outer);
    return outer === inner || this.ancestors(inner).includes(outer);
  }

  /** `taxa` in an order in which each comes before any that contains it. */
  sortTaxa(taxa: Iterable<Taxon>): Taxon[] {
    const levels = new Map<Taxon, number>();
    const levelOf = (taxon: Taxon): number =>
      this.parents(taxon).reduce((max, parent) => Math.max(max, (levels.get(parent) as number) + 1), 0);
    const listed = [...taxa];
    for (const taxon of parentsFirst(listed, (each) => this.parents(each), cycleError))
      levels.set(taxon, levelOf(taxon));
    return listed.sort((a, b) => (levels.get(b) as number) - (levels.get(a) as number));
  }

  /** Whether both have the same taxa with the same parents. The order of children does not count. */
  equals(other: Taxonomy): boolean {
    const same = (a: readonly Taxon[], b: readonly Taxon[]) =>
      a.length === b.length && a.every((each, i) => each === b[i]);
    const taxa = other.taxa();
    return (
      taxa.length === this.#parents.size &&
      taxa.every((each) => this.has(each) && same(this.parents(each), other.parents(each)))
    );
  }
}

function reachable(start: Taxon, next: (taxon: Taxon) => readonly Taxon[]): Taxon[] {
  const found = new Set(next(start));
  // A set's iteration takes in what is added meanwhile, which makes it a queue.
  for (const taxon of found) for (const further of next(taxon)) found.add(further);
  return [...found];
}

/** Gives a function that is told of each new lineage of a taxonomy, and refuses too many. */
export function lineageCounter(): (name: string) => void {
  let [lineages, characters] = [0, 0];
  return (name) => {
    characters += name.length;
    if (++lineages > MAX_LINEAGES) throw tooLarge("the taxonomy", MAX_LINEAGES, "lineages and ancestors");
    if (characters > MAX_CHARACTERS) throw tooLarge("the taxonomy", MAX_CHARACTERS, "characters of names");
  };
}

/** The taxonomy of `names` and all their ancestors, keeping every parent of a recombinant. */
export function taxonomyGraph(hierarchy: Hierarchy, names: Iterable<string>, options: TaxonomyOptions = {}): Taxonomy {
  checkOptions("taxonomyGraph", options);
  return new Taxonomy(parentMap(hierarchy, names, options, Infinity));
}

export function parentMap(
  hierarchy: Hierarchy,
  names: Iterable<string>,
  { insertTips = true, ...spelling }: TaxonomyOptions,
  maxParents: number,
): ParentMap {
  const nodes = new Map<string, NamedNode>();
  const count = lineageCounter();
  const parentsOf = (name: string) => {
    const parents = hierarchy.allParents(name);
    return parents.length > maxParents ? parents.slice(0, maxParents) : parents;
  };
  const isMissing = (name: string) => !nodes.has(name);
  const missingParents = (name: string) => parentsOf(name).filter(isMissing);
  const asParent = (name: string): readonly [Taxon] => {
    const node = nodes.get(name) as NamedNode;
    node.clade ??= [cladeOf(name)];
    return node.clade;
  };
  const add = (name: string, above: readonly string[]): NamedNode => {
    count(name);
    const parents = above.length === 1 ? asParent(above[0]) : above.flatMap(asParent);
    const node = { parents, clade: undefined, isListed: false };
    nodes.set(name, node);
    return node;
  };
  const addWithAncestors = (name: string): NamedNode => {
    const above = parentsOf(name);
    if (above.some(isMissing)) {
      for (const each of parentsFirst(above.filter(isMissing), missingParents, cycleError)) add(each, parentsOf(each));
    }
    return add(name, above);
  };

  add(hierarchy.root, []);
  asParent(hierarchy.root);
  for (const given of names) {
    const name = hierarchy.coaxName(given, spelling);
    (nodes.get(name) ?? addWithAncestors(name)).isListed = true;
  }

  const parents = new Map<Taxon, readonly Taxon[]>();
  nodes.forEach((node, name) => {
    parents.set(node.clade ? node.clade[0] : name, node.parents);
    if (node.clade && node.isListed && insertTips) parents.set(name, node.clade);
  });
  return parents;
}

interface NamedNode {
  readonly parents: readonly Taxon[];
  /** Set once the name has a child. It is a list so that all its children can share it as their parents. */
  clade: readonly [Taxon] | undefined;
  isListed: boolean;
}
