import { invalidOption } from "@haplokit/core/internal";
import { Tree, TreeSequence } from "@haplokit/trees";
import { checkOptions } from "../option-keys.ts";
import { Counter, talliesAlong } from "./counter.ts";
import { type CountOptions, resolveSets } from "./sample-sets.ts";
import { type TopologyCounts, topologyCounts } from "./topology-counts.ts";
import { TopologyTable } from "./topology-table.ts";

/** The topologies embedded in one tree, for every combination of the sample sets. */
export function countTopologies(tree: Tree, options?: CountOptions): TopologyCounts;
/** Those of each tree in turn, found by updating the last tree's. They may be kept. */
export function countTopologies(ts: TreeSequence, options?: CountOptions): Generator<TopologyCounts, void>;
export function countTopologies(subject: Tree | TreeSequence, options: CountOptions = {}) {
  checkOptions("countTopologies", options);
  if (subject instanceof TreeSequence) return countAlong(subject, new TopologyTable(resolveSets(subject, options)));
  if (!(subject instanceof Tree)) throw invalidOption("topologies are counted in a Tree or a TreeSequence");
  const table = new TopologyTable(resolveSets(subject.treeSequence, options, subject.interval));
  const counter = new Counter(subject, table);
  for (const node of subject.nodes({ order: "postorder" })) counter.update(node);
  return topologyCounts(table, counter.total(), subject.interval);
}

function* countAlong(ts: TreeSequence, table: TopologyTable): Generator<TopologyCounts, void> {
  let index = 0;
  for (const tally of talliesAlong(ts, table)) {
    yield topologyCounts(table, tally, { left: ts.breakpoints[index], right: ts.breakpoints[++index] });
  }
}
