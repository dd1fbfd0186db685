import type { Interval } from "@haplokit/core";
import { byCdsName, type Cds } from "./annotation.ts";

/** A dataset's tree. Its nodes are numbered in preorder, so the root is 0 and a parent comes before its children. */
export interface ReferenceTree {
  readonly nodes: readonly string[];
  /** The root's is -1. */
  readonly parents: Int32Array;
  /** For `clade`, and then each other kind of name, what each node is called. */
  readonly names: ReadonlyMap<string, readonly (string | undefined)[]>;
  /** @internal */
  readonly mutations: TreeMutations;
  /** @internal The higher one wins between nodes that are equally near. */
  readonly priors: Float64Array;
  /** @internal The bases that do not count towards a distance. */
  readonly masked: readonly Interval[];
  /** @internal The kinds of name whose founders are compared with. */
  readonly founderKinds: readonly string[];
  /** @internal */
  readonly searches: readonly NodeSearch[];
  /** @internal The Auspice JSON, to which genomes can be attached. */
  readonly text: string;
}

/** A node's mutations run from its start to the next node's. Letters are character codes. */
export interface TreeMutations {
  readonly starts: Int32Array;
  /** In the dataset's {@link Sites}. */
  readonly sites: Int32Array;
  readonly from: Uint8Array;
  readonly to: Uint8Array;
}

/** Picks out a node to compare with. Each set of nodes has a 1 for those that are in it. */
export interface NodeSearch {
  readonly name: string;
  readonly criteria: readonly {
    /** The nearest nodes that it applies to. */
    readonly appliesTo: Uint8Array;
    readonly targets: readonly { nodes: Uint8Array; where: "full" | "ancestor-nearest" | "ancestor-earliest" }[];
  }[];
}

/** One numbering of the reference's bases and then its amino acids, with the CDSs in the order of their names. */
export interface Sites {
  /** The reference's letter at each site. */
  readonly letters: string;
  readonly ofCds: ReadonlyMap<string, Interval>;
}

export function sitesOf(reference: string, cdses: readonly Cds[]): Sites {
  const ofCds = new Map<string, Interval>();
  let letters = reference;
  for (const { name, peptide } of cdses.toSorted((a, b) => byCdsName(a.name, b.name))) {
    ofCds.set(name, { left: letters.length, right: letters.length + peptide.length });
    letters += peptide;
  }
  return { letters, ofCds };
}
