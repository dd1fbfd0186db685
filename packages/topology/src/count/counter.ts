import { NULL_ID } from "@haplokit/core";
import type { NodeId } from "@haplokit/tables";
import { EdgeCursor, Tree, type TreeSequence } from "@haplokit/trees";
import { EMPTY_TALLY, type Tally, TallySum } from "./tally.ts";
import type { TopologyTable } from "./topology-table.ts";

/** Keeps a tally for each node of a tree. */
export class Counter {
  readonly #tree: Tree;
  readonly #table: TopologyTable;
  readonly #tallies: Tally[];
  /** The topologies that lie within one child of a node, and those whose root is the node itself. */
  readonly #within: TallySum;
  readonly #across: TallySum;
  readonly #join = (a: number, b: number) => this.#table.join(a, b);
  readonly #extend = (a: number, b: number) => this.#table.extend(a, b);

  constructor(tree: Tree, table: TopologyTable) {
    const { filled, setOf } = table.sets;
    const ofSample = new Map(filled.map((set, id) => [set, { ids: [id], counts: [1], skips: [1] }]));
    this.#tree = tree;
    this.#table = table;
    this.#tallies = Array.from(setOf, (set) => ofSample.get(set) ?? EMPTY_TALLY);
    this.#within = new TallySum(table.masks);
    this.#across = new TallySum(table.masks);
  }

  /** Counts anew below `node`, whose children must be up to date. */
  update(node: NodeId): void {
    if (this.#table.sets.setOf[node] !== NULL_ID) return;
    const { leftChildArray, rightSibArray } = this.#tree;
    const below: Tally[] = [];
    for (let child = leftChildArray[node]; child !== NULL_ID; child = rightSibArray[child]) {
      if (this.#tallies[child] !== EMPTY_TALLY) below.push(this.#tallies[child]);
    }
    this.#tallies[node] = below.length < 2 ? (below[0] ?? EMPTY_TALLY) : this.#combine(below);
  }

  /** Samples under different roots make no topology together. */
  total(): Tally {
    const { leftChildArray, rightSibArray, virtualRoot } = this.#tree;
    for (let root = leftChildArray[virtualRoot]; root !== NULL_ID; root = rightSibArray[root]) {
      this.#within.add(this.#tallies[root]);
    }
    return this.#within.take();
  }

  #combine(children: readonly Tally[]): Tally {
    const within = this.#within;
    const across = this.#across;
    for (const child of children) {
      across.addPairs(across, child, this.#extend);
      across.addPairs(within, child, this.#join);
      within.add(child);
    }
    across.pourInto(within);
    return within.take();
  }
}

/** Each tree's tally. From one tree to the next, only the nodes above a changed edge are counted again. */
export function* talliesAlong(ts: TreeSequence, table: TopologyTable): Generator<Tally, void> {
  const {
    nodes: { time },
    edges: { parent },
  } = ts.tables;
  const [tree, cursor] = [new Tree(ts), new EdgeCursor(ts)];
  const counter = new Counter(tree, table);
  const staleIn = new Int32Array(ts.numNodes).fill(NULL_ID);
  while (tree.next() && cursor.next()) {
    const stale: NodeId[] = [];
    const markAbove = (edge: number) => {
      for (let node = parent[edge]; node !== NULL_ID && staleIn[node] !== cursor.index; node = tree.parentArray[node]) {
        staleIn[node] = cursor.index;
        stale.push(node);
      }
    };
    for (let i = cursor.outStart; i < cursor.outStop; i++) markAbove(cursor.outOrder[i]);
    for (let i = cursor.inStart; i < cursor.inStop; i++) markAbove(cursor.inOrder[i]);
    for (const node of stale.sort((a, b) => time[a] - time[b])) counter.update(node);
    yield counter.total();
  }
}
