import { invalidOption, NULL_ID, type TaskOptions } from "@haplokit/core";
import type { TreeSequence } from "@haplokit/trees";
import { SubtreeWeights } from "./engine/subtree-weights.ts";
import {
  checkNode,
  resolveSets,
  type SampleSet,
  type SampleSets,
  setOfEachNode,
  unionOf,
} from "./inputs/sample-sets.ts";
import { isList } from "./inputs/windows.ts";
import { StatResult, zeros } from "./result.ts";

export interface NeighboursOptions extends TaskOptions {
  /** The nodes whose neighbours are wanted. All the samples by default. */
  focal?: SampleSet;
  /** Sets that do not overlap. Like `focal`, they may hold nodes that are not samples. */
  sampleSets: SampleSets;
}

const NONE = -1;

/**
 * A focal node's anchor is the first node from it upwards that has other members of the sets, or else its root. Any
 * change to its neighbours also changes its anchor's weights or parent, so only then is it looked at again.
 */
class Neighbourhoods {
  readonly #weights: SubtreeWeights;
  readonly #focal: Int32Array;
  readonly #setOf: Int32Array;
  readonly #numSets: number;
  /** Linked lists, by anchor, of places in `focal`. */
  readonly #firstAnchored: Int32Array;
  readonly #nextAnchored: Int32Array;
  readonly #unanchored: Int32Array;
  /** By focal node: its neighbours in each set and in all, as they have been since a position. */
  readonly #counts: Float64Array;
  readonly #since: Float64Array;
  readonly #areas: Float64Array;
  readonly #spans: Float64Array;

  /** The weights count each set, then all the sets together, and then the focal nodes outside them. */
  constructor(weights: SubtreeWeights, focal: Int32Array, setOf: Int32Array) {
    this.#weights = weights;
    this.#focal = focal;
    this.#setOf = setOf;
    this.#numSets = weights.width - 2;
    this.#firstAnchored = new Int32Array(setOf.length).fill(NONE);
    this.#nextAnchored = new Int32Array(focal.length);
    this.#unanchored = new Int32Array(focal.length);
    this.#counts = zeros(focal.length, this.#numSets + 1);
    this.#since = new Float64Array(focal.length);
    this.#areas = zeros(focal.length, this.#numSets);
    this.#spans = new Float64Array(focal.length);
    for (let place = 0; place < focal.length; place++) this.#anchor(place);
  }

  /** Takes in the tree that starts at `position`. */
  update(position: number): void {
    const { changed, numChanged } = this.#weights;
    let count = 0;
    for (let i = 0; i < numChanged; i++) {
      for (let place = this.#firstAnchored[changed[i]]; place !== NONE; place = this.#nextAnchored[place])
        this.#unanchored[count++] = place;
      this.#firstAnchored[changed[i]] = NONE;
    }
    for (let i = 0; i < count; i++) {
      this.#settle(this.#unanchored[i], position);
      this.#anchor(this.#unanchored[i]);
    }
  }

  proportions(end: number): Float64Array {
    const numSets = this.#numSets;
    for (let place = 0; place < this.#focal.length; place++) {
      this.#settle(place, end);
      for (let set = 0; set < numSets; set++) this.#areas[place * numSets + set] /= this.#spans[place] || 1;
    }
    return this.#areas;
  }

  #anchor(place: number): void {
    const { below, width, parent } = this.#weights;
    const numSets = this.#numSets;
    const ownSet = this.#setOf[this.#focal[place]];
    const itself = ownSet === NULL_ID ? 0 : 1;
    let node = this.#focal[place];
    while (below[node * width + numSets] === itself && parent[node] !== NULL_ID) node = parent[node];
    this.#nextAnchored[place] = this.#firstAnchored[node];
    this.#firstAnchored[node] = place;
    const row = place * (numSets + 1);
    for (let set = 0; set < numSets; set++)
      this.#counts[row + set] = below[node * width + set] - (set === ownSet ? 1 : 0);
    this.#counts[row + numSets] = below[node * width + numSets] - itself;
  }

  #settle(place: number, position: number): void {
    const numSets = this.#numSets;
    const row = place * (numSets + 1);
    const span = position - this.#since[place];
    this.#since[place] = position;
    if (this.#counts[row + numSets] === 0) return;
    const scale = span / this.#counts[row + numSets];
    for (let set = 0; set < numSets; set++) this.#areas[place * numSets + set] += scale * this.#counts[row + set];
    this.#spans[place] += span;
  }
}

function focalNodes(ts: TreeSequence, given: SampleSet = {}): Int32Array {
  if (!isList(given)) return ts.samples(given);
  return Int32Array.from(given as ArrayLike<number>, (node) => {
    checkNode(ts, node, "focal");
    return node;
  });
}

/** For each focal node, the share of its nearest relatives that is in each set, averaged where it has any. */
export function genealogicalNearestNeighbours(ts: TreeSequence, options: NeighboursOptions): StatResult {
  if (!options?.sampleSets) throw invalidOption("nearest neighbours need sampleSets");
  const sets = resolveSets(ts, options.sampleSets, { anyNodes: true });
  const setOf = setOfEachNode(ts, sets, "nearest neighbours");
  const focal = focalNodes(ts, options.focal);
  const outsiders = focal.filter((node) => setOf[node] === NULL_ID);
  const weights = SubtreeWeights.ofSets(ts, [...sets.members, unionOf(ts, sets.members), outsiders], options);
  const neighbourhoods = new Neighbourhoods(weights, focal, setOf);
  for (let left = 0; weights.next(); left = weights.right) neighbourhoods.update(left);
  const values = neighbourhoods.proportions(ts.sequenceLength);
  return new StatResult(values, [{ name: "focal", size: focal.length, labels: Array.from(focal) }, sets.axis]);
}
