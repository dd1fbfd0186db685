import type { Interval } from "@haplokit/core";
import type { NamedSequence } from "@haplokit/mapper";
import { bytesOf } from "../bases.ts";
import { Matcher } from "../matcher.ts";
import type { Tech } from "../options.ts";
import type { Amplicon } from "../schemes/scheme.ts";
import type { FragmentEnds } from "../schemes/score-schemes.ts";
import { type Fragment, FragmentTable, Layout, layoutOf } from "./fragment-table.ts";
import type { KeptFragments } from "./kept-fragments.ts";
import { RepeatFinder } from "./repeat-finder.ts";
import { type FragmentSink, Reservoir } from "./reservoir.ts";

/** What a pass over the reads leaves of one reference sequence. */
export interface SequenceReads {
  readonly reference: NamedSequence;
  readonly tech: Tech;
  /** For each reference position, the single reads and proper mates that span it. */
  readonly depth: Int32Array;
  readonly ends: FragmentEnds;
  /** @internal */
  readonly fragments: FragmentTable;
  /** @internal */
  readonly kept: KeptFragments;
  /** @internal A sample of the fragments that mapped to no sequence. */
  readonly unmapped: KeptFragments;
  /** @internal Where many reads would fit as well elsewhere. */
  readonly repeats: readonly Interval[];
}

/** Takes the fragments that are mapped to the matcher's sequence. */
export interface SequenceSink extends FragmentSink {
  readonly matcher: Matcher;
  /** Counts a single read or a proper mate. It is tied if it fits as well elsewhere. */
  addRead(start: number, end: number, isTied: boolean): void;
  endBatch(): void;
  finish(unmapped: KeptFragments): SequenceReads;
}

/** Counts one sequence's fragments, and keeps a sample of them. */
export class SequenceCollector implements SequenceSink {
  readonly matcher: Matcher;
  readonly #reference: NamedSequence;
  readonly #tech: Tech;
  readonly #reservoir: Reservoir;
  readonly #depthChanges: Int32Array;
  readonly #repeats: RepeatFinder;
  readonly #ends: FragmentEnds;
  readonly #fragments = new FragmentTable();

  constructor(reference: NamedSequence, schemes: readonly (readonly Amplicon[])[], tech: Tech, sampleDepth: number) {
    const { length } = reference.sequence;
    this.matcher = new Matcher(bytesOf(reference.sequence));
    this.#reference = reference;
    this.#tech = tech;
    this.#reservoir = new Reservoir(length, schemes, tech, sampleDepth);
    this.#depthChanges = new Int32Array(length + 1);
    this.#repeats = new RepeatFinder(length);
    this.#ends = { first: new Int32Array(length), last: new Int32Array(length) };
  }

  get kept(): KeptFragments {
    return this.#reservoir.kept;
  }

  addRead(start: number, end: number, isTied: boolean): void {
    this.#depthChanges[start]++;
    this.#depthChanges[end]--;
    if (isTied) this.#repeats.add(start, end);
  }

  /** Counts the fragment too, so it is asked once for each. */
  wants(fragment: Fragment): boolean {
    if (layoutOf(fragment.key) !== Layout.stray) {
      this.#ends.first[fragment.left]++;
      this.#ends.last[fragment.right - 1]++;
      this.#fragments.add(fragment);
    }
    return this.#reservoir.wants(fragment);
  }

  endBatch(): void {
    this.#reservoir.thinIfLarge();
  }

  finish(unmapped: KeptFragments): SequenceReads {
    const depth = this.#depthChanges.slice(0, -1);
    for (let position = 1; position < depth.length; position++) depth[position] += depth[position - 1];
    return {
      reference: this.#reference,
      tech: this.#tech,
      depth,
      ends: this.#ends,
      fragments: this.#fragments,
      kept: this.#reservoir.finish(),
      unmapped,
      repeats: this.#repeats.find(depth),
    };
  }
}
