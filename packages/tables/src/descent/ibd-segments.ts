import { NULL_ID, span } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { markNodes } from "../edits/preconditions.ts";
import { checkIntegrity } from "../integrity/check-integrity.ts";
import type { NodeId } from "../rows/ids.ts";
import type { Tables } from "../tables.ts";
import { carryUp, type NodeSegment } from "./inheritance.ts";

export interface IbdOptions {
  /** Compare every pair of these nodes. By default they are the samples. */
  within?: ArrayLike<NodeId>;
  /** Compare only nodes from different sets. */
  between?: readonly ArrayLike<NodeId>[];
  /** Segments must be longer than this. */
  minSpan?: number;
  /** Ancestors must be no older than this. */
  maxTime?: number;
  /** Whether to give the totals of each pair. */
  storePairs?: boolean;
  /** Whether to give each pair's segments too. */
  storeSegments?: boolean;
}

export interface IbdPair {
  /** The lower id first. */
  nodes: [NodeId, NodeId];
  numSegments: number;
  totalSpan: number;
  /** From left to right, each with the common ancestor as its `node`. Empty without `storeSegments`. */
  segments: NodeSegment[];
}

export interface IbdResult {
  numSegments: number;
  totalSpan: number;
  /** In ascending order. Empty without `storePairs` or `storeSegments`. */
  pairs: IbdPair[];
}

/** For each node, the set whose members it is not compared with, or -1 if it is not compared at all. */
function setsOfNodes(tables: Tables, { within, between }: IbdOptions): Int32Array {
  if (within && between) throw invalidOption("within and between exclude each other");
  const sets = between?.map((set) => Array.from(set)) ?? Array.from(within ?? tables.nodes.samples(), (node) => [node]);
  markNodes(tables.nodes, sets.flat());
  const setOf = new Int32Array(tables.nodes.numRows).fill(NULL_ID);
  for (const [i, set] of sets.entries()) for (const node of set) setOf[node] = i;
  return setOf;
}

export function ibdSegments(tables: Tables, options: IbdOptions): IbdResult {
  const { minSpan = 0, maxTime = Infinity, storeSegments = false, storePairs = false } = options;
  if (!(minSpan >= 0 && maxTime >= 0)) throw invalidOption("minSpan and maxTime must be numbers from 0");
  checkIntegrity(tables, "edgeOrder");
  const setOf = setsOfNodes(tables, options);
  const { time } = tables.nodes;
  const totals = { numSegments: 0, totalSpan: 0 };
  const pairs = new Map<number, IbdPair>();

  const compare = (a: NodeSegment, b: NodeSegment, ancestor: NodeId) => {
    const left = Math.max(a.left, b.left);
    const right = Math.min(a.right, b.right);
    if (right - left <= minSpan || setOf[a.node] === setOf[b.node]) return;
    totals.numSegments++;
    totals.totalSpan += right - left;
    if (!storePairs && !storeSegments) return;
    const nodes: IbdPair["nodes"] = [Math.min(a.node, b.node), Math.max(a.node, b.node)];
    const key = nodes[0] * time.length + nodes[1];
    const pair = pairs.get(key) ?? { nodes, numSegments: 0, totalSpan: 0, segments: [] };
    pairs.set(key, pair);
    pair.numSegments++;
    pair.totalSpan += right - left;
    if (storeSegments) pair.segments.push({ left, right, node: ancestor });
  };

  const own = (node: NodeId) => (setOf[node] === NULL_ID ? [] : [{ left: 0, right: tables.sequenceLength, node }]);
  carryUp(tables, Array.from(setOf.keys(), own), (parent, byEdge) => {
    if (time[parent] > maxTime) return [];
    const gathered: NodeSegment[] = own(parent);
    for (const segments of byEdge) {
      const earlier = gathered.length;
      for (const segment of segments) {
        if (span(segment) <= minSpan) continue;
        for (let i = 0; i < earlier; i++) compare(gathered[i], segment, parent);
        gathered.push(segment);
      }
    }
    return gathered;
  });

  for (const { segments } of pairs.values()) segments.sort((a, b) => a.left - b.left);
  return { ...totals, pairs: [...pairs].sort(([a], [b]) => a - b).map(([, pair]) => pair) };
}
