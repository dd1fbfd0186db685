import {
  type IbdOptions,
  type IntervalOptions,
  type Intervals,
  type SimplifyOptions,
  type SortBookmark,
  type SplitOptions,
  type SubsetOptions,
  TABLE_NAMES,
  TableCollection,
  type TextTables,
  type UnionOptions,
} from "@haplokit/tables";
import { readTablesFile } from "@haplokit/tables/node";
import { TreeSequence } from "@haplokit/trees";
import type { Resolve, Suite } from "../../suite.ts";
import { onTables, onTreeSequence } from "./inputs.ts";
import { columnShape, tablesShape } from "./shapes.ts";

interface Hex {
  hex?: boolean;
}

function edit<Arguments>(change: (tables: TableCollection, args: Arguments, resolve: Resolve) => unknown) {
  return onTables<Arguments & Hex>(async (tables, args, resolve) => {
    await change(tables, args, resolve);
    return tablesShape(tables, args.hex);
  });
}

type IntervalArguments = IntervalOptions & { intervals: Intervals };
type SplitArguments = SplitOptions & { time: number };

export const tableCalls: Suite = {
  sort: edit<SortBookmark>((tables, bookmark) => tables.sort(bookmark)),
  canonicalise: edit<SubsetOptions>((tables, options) => tables.canonicalise(options)),
  sortIndividuals: edit((tables) => tables.sortIndividuals()),
  buildIndex: edit((tables) => tables.buildIndex()),
  deduplicateSites: edit((tables) => tables.deduplicateSites()),
  trim: edit((tables) => tables.trim()),
  computeMutationParents: edit((tables) => tables.computeMutationParents()),
  computeMutationTimes: edit((tables) => tables.computeMutationTimes()),
  subset: edit<SubsetOptions & { nodes: number[] }>((tables, { nodes, ...options }) => tables.subset(nodes, options)),
  union: edit<UnionOptions & { other: string; nodeMapping: number[] }>(
    async (tables, { other, nodeMapping, ...options }, resolve) =>
      tables.union(await readTablesFile(resolve(other)), nodeMapping, options),
  ),
  keepIntervals: edit<IntervalArguments>((tables, { intervals, ...options }) =>
    tables.keepIntervals(intervals, options),
  ),
  deleteIntervals: edit<IntervalArguments>((tables, { intervals, ...options }) =>
    tables.deleteIntervals(intervals, options),
  ),
  deleteSites: edit<{ siteIds: number[] }>((tables, { siteIds }) => tables.deleteSites(siteIds)),
  decapitate: edit<SplitArguments>((tables, { time, ...newNodes }) => tables.decapitate(time, newNodes)),
  splitEdges: edit<SplitArguments>((tables, { time, ...newNodes }) => tables.splitEdges(time, newNodes)),

  simplify: onTables<SimplifyOptions & Hex & { samples?: number[] }>((tables, { samples, hex, ...options }) => {
    const nodeMap = tables.simplify(samples, options);
    return { ...tablesShape(tables, hex), nodeMap: columnShape(nodeMap, hex) };
  }),
  linkAncestors: onTables<{ samples: number[]; ancestors: number[] }>((tables, { samples, ancestors }) =>
    Array.from(tables.linkAncestors(samples, ancestors), ({ parent, child, left, right }) => [
      parent,
      child,
      left,
      right,
    ]).sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]),
  ),
  ibdSegments: onTreeSequence<IbdOptions>((ts, options) => {
    const { pairs, ...totals } = ts.tables.ibdSegments({ ...options, storeSegments: true });
    const rows = pairs.map(({ nodes, segments }) => [
      nodes.join(),
      segments.map(({ left, right, node }) => [left, right, node]),
    ]);
    return { ...totals, pairs: Object.fromEntries(rows) };
  }),
  dumpText: onTreeSequence<{ precision?: number }>(({ tables }, options) => {
    const names = TABLE_NAMES.filter((name) => name !== "provenances");
    return Object.fromEntries(names.map((name) => [name, [...tables.dumpText(name, options)].join("")]));
  }),
  async loadText({
    sequenceLength,
    strict,
    hex,
    ...texts
  }: TextTables & Hex & { sequenceLength?: number; strict?: boolean }) {
    return tablesShape(new TreeSequence(await TableCollection.loadText(texts, { sequenceLength, strict })).tables, hex);
  },
};
