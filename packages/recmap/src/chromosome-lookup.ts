import { pushTo } from "@haplokit/core/internal/collections";

/** Data frames turn the chromosome 22 into `22.0`. */
export const looseKey = (name: string): string => name.toLowerCase().replace(/^chr(?=.)|^(\d+)\.0$/, "$1");

/** Finds things by chromosome name: as written, or else without regard to case and `chr`, if only one fits. */
export class ChromosomeLookup<Value> {
  readonly #exact: Map<string, Value>;
  readonly #loose = new Map<string, string[]>();

  constructor(entries: Iterable<readonly [string, Value]>) {
    this.#exact = new Map(entries);
    for (const name of this.#exact.keys()) pushTo(this.#loose, looseKey(name), name);
  }

  find(name: string): Value | undefined {
    if (this.#exact.has(name)) return this.#exact.get(name);
    const similar = this.similar(name);
    return similar.length === 1 ? this.#exact.get(similar[0]) : undefined;
  }

  /** The names that differ from `name` by no more than case and `chr`. */
  similar(name: string): readonly string[] {
    return this.#loose.get(looseKey(name)) ?? [];
  }
}
