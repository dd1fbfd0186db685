import { NULL_ID, type Random } from "@haplokit/core";
import type { TableCollection } from "@haplokit/tables";
import { rowIds, sortRows } from "@haplokit/tables/internal/rows";
import { checkMutationCount } from "../limits.ts";

const BASES = Uint8Array.from("ACGT", (base) => base.charCodeAt(0));

/** Lays Jukes-Cantor mutations on sorted tables that have none. One base may be hit more than once. */
export function addMutations(tables: TableCollection, rate: number, random: Random): void {
  const hits = drawHits(tables, rate, random);
  const order = sortRows(
    rowIds(hits.node.length),
    hits.position,
    hits.time.map((time) => -time),
  );
  const positions: number[] = [];
  const site = order.map((hit) => {
    if (hits.position[hit] !== positions.at(-1)) positions.push(hits.position[hit]);
    return positions.length - 1;
  });
  const ancestral = Uint8Array.from(positions, () => BASES[random.below(BASES.length)]);
  const oneLetterEach = (count: number) => Uint32Array.from(rowIds(count + 1));
  tables.sites.setColumns({
    position: positions,
    ancestralState: ancestral,
    ancestralStateOffset: oneLetterEach(positions.length),
  });
  tables.mutations.setColumns({
    site,
    node: order.map((hit) => hits.node[hit]),
    time: Float64Array.from(order, (hit) => hits.time[hit]),
    derivedState: new Uint8Array(order.length),
    derivedStateOffset: oneLetterEach(order.length),
  });

  // What a mutation changes from is known only once its parent is.
  tables.computeMutationParents();
  const { parent, derivedState } = tables.mutations;
  for (let row = 0; row < order.length; row++) {
    const before = BASES.indexOf(parent[row] === NULL_ID ? ancestral[site[row]] : derivedState[parent[row]]);
    derivedState[row] = BASES[(before + 1 + random.below(BASES.length - 1)) % BASES.length];
  }
}

function drawHits({ edges, nodes }: TableCollection, rate: number, random: Random) {
  const { left, right, parent, child } = edges;
  const { time } = nodes;
  const branch = (edge: number) => time[parent[edge]] - time[child[edge]];
  const means = left.map((_, edge) => rate * (right[edge] - left[edge]) * branch(edge));
  checkMutationCount(means.reduce((a, b) => a + b, 0));
  const counts = means.map((mean) => random.poisson(mean));
  const total = counts.reduce((a, b) => a + b, 0);
  const hits = { position: new Float64Array(total), time: new Float64Array(total), node: new Int32Array(total) };
  for (let edge = 0, hit = 0; edge < counts.length; edge++) {
    for (const end = hit + counts[edge]; hit < end; hit++) {
      const age = time[child[edge]] + random.float() * branch(edge);
      // Rounding could reach the parent's time, which no mutation below it may have.
      hits.time[hit] = age < time[parent[edge]] ? age : time[child[edge]];
      hits.position[hit] = left[edge] + random.below(right[edge] - left[edge]);
      hits.node[hit] = child[edge];
    }
  }
  return hits;
}
