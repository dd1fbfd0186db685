import type { NamedSequence } from "@haplokit/mapper";
import { bytesOf } from "../bases.ts";
import { Matcher } from "../matcher.ts";
import type { Tech } from "../options.ts";
import { KeptFragments } from "./kept-fragments.ts";
import { Remapper } from "./remapper.ts";
import type { SequenceReads, SequenceSink } from "./sequence-collector.ts";

/** Takes the fragments of a circular sequence, which are cut or split at its origin, and maps them to it unrolled. */
export class CircleCollector implements SequenceSink {
  readonly matcher: Matcher;
  kept = new KeptFragments();
  /** Half of a read may lie beyond the origin. */
  readonly longestClip: number;
  readonly #unrolled: SequenceSink;
  readonly #remapper: Remapper;

  constructor(circle: string, template: NamedSequence, tech: Tech, unrolled: SequenceSink) {
    this.matcher = new Matcher(bytesOf(circle));
    this.longestClip = circle.length;
    this.#unrolled = unrolled;
    this.#remapper = new Remapper(template, tech, unrolled, circle.length);
  }

  addRead(): void {
    // Reads are counted once they are mapped again.
  }

  wants(): boolean {
    return true;
  }

  endBatch(): void {
    this.#remapper.add(this.kept, this.matcher.sequence);
    this.kept = new KeptFragments();
  }

  finish(unmapped: KeptFragments): SequenceReads {
    return this.#unrolled.finish(unmapped);
  }
}
