import { HaplokitError, type Interval } from "@haplokit/core";
import { invalidOption, quote, tooLarge } from "@haplokit/core/internal";
import type { NodeId } from "@haplokit/tables";
import type { TreeSequenceBase } from "../tree-sequence-base.ts";
import { type HaplotypeOptions, Haplotypes, statesOf } from "./haplotypes.ts";

export interface AlignmentOptions extends HaplotypeOptions {
  /** The bases between sites, for the whole sequence. By default the tables' own, or else missing data. */
  referenceSequence?: string | Uint8Array;
}

export interface Alignment {
  node: NodeId;
  /** The bases in pieces, each valid until the next. Read them before going on to the next alignment. */
  pieces: Iterable<Uint8Array>;
}

const PIECE_BYTES = 1 << 18;
/** A few bytes of a file say how long its sequence is, so without these an export could go on for ever. */
const MAX_LENGTH = 2 ** 32;
const MAX_BASES = 2 ** 41;

/** A file format, and the characters besides blanks that would mean something else in it. */
export interface Punctuation {
  format: string;
  reserved: string;
}

/** 1 for each byte that can stand for a base. */
function lettersOf({ reserved = "" }: Partial<Punctuation> = {}): Uint8Array {
  const isLetter = new Uint8Array(256).fill(1, 0x21, 0x7f);
  for (const char of reserved) isLetter[char.charCodeAt(0)] = 0;
  return isLetter;
}

function checkLetters(ts: TreeSequenceBase, { missing, range }: Haplotypes, punctuation: Punctuation): void {
  const isLetter = lettersOf(punctuation);
  const { format } = punctuation;
  if (!isLetter[missing])
    throw invalidOption(`${quote(String.fromCharCode(missing))} cannot be missing data in ${format}`);
  for (const [site, state] of statesOf(ts, range)) {
    if (isLetter[state.charCodeAt(0)]) continue;
    throw new HaplokitError(
      "HAPLOKIT_BAD_ALLELE",
      `site ${site} has the allele ${quote(state)}, which ${format} cannot hold`,
    );
  }
}

function referenceOf(
  ts: TreeSequenceBase,
  given: AlignmentOptions["referenceSequence"],
  isLetter: Uint8Array,
): Uint8Array | undefined {
  const bases =
    typeof given === "string" ? new TextEncoder().encode(given) : (given ?? ts.tables.referenceSequence.dataBytes);
  if (given === undefined && bases.length === 0) return undefined;
  const fail = (fault: string) => new HaplokitError("HAPLOKIT_BAD_REFERENCE", `the reference sequence ${fault}`);
  for (let i = 0; i < bases.length; i++) {
    if (!isLetter[bases[i]]) throw fail(`has a character that cannot be a base at position ${i}`);
  }
  if (bases.length !== ts.sequenceLength) throw fail(`has ${bases.length} bases, not ${ts.sequenceLength}`);
  return bases;
}

/** For each of `nodes`, the intervals in which no edge touches it, from left to right. */
function isolatedIntervals(ts: TreeSequenceBase, nodes: Int32Array): Map<NodeId, Interval[]> {
  const { left, right, parent, child } = ts.tables.edges;
  const gaps = new Map(Array.from(nodes, (node) => [node, [] as Interval[]]));
  const covered = new Float64Array(ts.numNodes);
  const cover = (node: NodeId, from: number, to: number) => {
    if (covered[node] < from) gaps.get(node)?.push({ left: covered[node], right: from });
    covered[node] = Math.max(covered[node], to);
  };
  for (const edge of ts.indexes.edgeInsertionOrder) {
    cover(parent[edge], left[edge], right[edge]);
    cover(child[edge], left[edge], right[edge]);
  }
  for (const node of nodes) cover(node, ts.sequenceLength, ts.sequenceLength);
  return gaps;
}

/** Checks the options at once, and then makes each sample's bases as they are read. */
export function alignments(
  ts: TreeSequenceBase,
  options: AlignmentOptions,
  punctuation?: Punctuation,
): Iterable<Alignment> {
  const haplotypes = new Haplotypes(ts, options);
  const { samples, range, missing } = haplotypes;
  if (!ts.discreteGenome || !Number.isInteger(range.left) || !Number.isInteger(range.right)) {
    throw new HaplokitError("HAPLOKIT_NOT_DISCRETE", "alignments need coordinates that are whole numbers");
  }
  const length = range.right - range.left;
  if (length > MAX_LENGTH) throw tooLarge("an alignment", MAX_LENGTH, "bases");
  if (length * samples.length > MAX_BASES) throw tooLarge("the sum of the alignments", MAX_BASES, "bases");
  if (range.right > Number.MAX_SAFE_INTEGER) throw tooLarge("a position", Number.MAX_SAFE_INTEGER, "bases");
  if (punctuation) checkLetters(ts, haplotypes, punctuation);
  const reference = referenceOf(ts, options.referenceSequence, lettersOf(punctuation));
  const gapsOf = reference && (options.isolatedAsMissing ?? true) ? isolatedIntervals(ts, samples) : undefined;
  const positions = ts.tables.sites.position.subarray(range.start, range.end);
  const buffer = new Uint8Array(Math.min(PIECE_BYTES, length));

  function* piecesOf(letters: Uint8Array, gaps: Interval[]): Generator<Uint8Array> {
    for (let left = range.left, site = 0, gap = 0; left < range.right; left += buffer.length) {
      const right = Math.min(left + buffer.length, range.right);
      if (reference) buffer.set(reference.subarray(left, right));
      else buffer.fill(missing);
      for (; gap < gaps.length && gaps[gap].left < right; gap++) {
        buffer.fill(missing, Math.max(0, gaps[gap].left - left), Math.max(0, gaps[gap].right - left));
        if (gaps[gap].right > right) break;
      }
      for (; site < positions.length && positions[site] < right; site++) buffer[positions[site] - left] = letters[site];
      yield buffer.subarray(0, right - left);
    }
  }
  return {
    *[Symbol.iterator]() {
      let i = 0;
      for (const letters of haplotypes) {
        const node = samples[i++];
        yield { node, pieces: piecesOf(letters, gapsOf?.get(node) ?? []) };
      }
    },
  };
}
