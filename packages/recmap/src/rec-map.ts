import { HaplokitError } from "@haplokit/core";
import { listed, option, quote, wording } from "@haplokit/core/internal";
import { ChromosomeLookup } from "./chromosome-lookup.ts";
import type { DistanceMatrix, MatrixOptions } from "./distances.ts";
import type { RateMap, RateMapSummary } from "./rate-map.ts";
import type { MapColumn, MapFormat } from "./read/layout.ts";

/** How one file of a map was read. */
export interface MapFile {
  readonly name: string;
  readonly format: MapFormat;
  readonly column: MapColumn;
  readonly chromosomes: readonly string[];
}

const MAX_NAMES_LISTED = 30;

/** A genome's genetic map: a {@link RateMap} for each chromosome. `chr1` finds `1` where that is unambiguous. */
export class RecMap implements Iterable<[string, RateMap]> {
  /** In the order of the files. */
  readonly chromosomes: readonly string[];
  readonly files: readonly MapFile[];
  readonly #maps: Map<string, RateMap>;
  readonly #names: ChromosomeLookup<string>;

  constructor(maps: Iterable<readonly [string, RateMap]>, files: readonly MapFile[] = []) {
    this.#maps = new Map(maps);
    this.chromosomes = [...this.#maps.keys()];
    this.#names = new ChromosomeLookup(this.chromosomes.map((name) => [name, name]));
    this.files = files;
  }

  [Symbol.iterator](): IterableIterator<[string, RateMap]> {
    return this.#maps.entries();
  }

  find(chrom: string): RateMap | undefined {
    return this.#maps.get(this.#names.find(chrom) ?? chrom);
  }

  /** As `find`, but an unknown name is an error. A map of one chromosome needs no name. */
  get(chrom?: string): RateMap {
    const name = chrom ?? (this.chromosomes.length === 1 ? this.chromosomes[0] : undefined);
    const map = name === undefined ? undefined : this.find(name);
    if (map) return map;
    const similar = name === undefined ? [] : this.#names.similar(name);
    if (name !== undefined && similar.length === 0) {
      throw new HaplokitError("HAPLOKIT_RECMAP_UNKNOWN_CHROMOSOME", `the map has no chromosome ${quote(name)}`, {
        hint: `It has ${listed(this.chromosomes, MAX_NAMES_LISTED)}.`,
      });
    }
    const reason = name === undefined ? "no chromosome is named" : `${quote(name)} fits more than one chromosome`;
    throw new HaplokitError("HAPLOKIT_RECMAP_AMBIGUOUS_CHROMOSOME", reason, {
      hint:
        name === undefined
          ? wording`Name one of ${listed(this.chromosomes, MAX_NAMES_LISTED)} with ${option("chrom")}.`
          : `Name one of ${listed(similar)}.`,
    });
  }

  /** The map of just these chromosomes, under their own names. */
  select(chroms: readonly string[]): RecMap {
    const entries = chroms.map((chrom) => [this.#names.find(chrom) ?? chrom, this.get(chrom)] as const);
    return new RecMap(entries, this.files);
  }

  summary(): Map<string, RateMapSummary> {
    return new Map([...this].map(([name, map]) => [name, map.summary()]));
  }

  /** In Morgans. */
  interpolateMapPosition(chrom: string, position: number): number {
    return this.get(chrom).interpolateMapPosition(position);
  }

  interpolateMapPositions(chrom: string, positions: ArrayLike<number>): Float64Array {
    return this.get(chrom).interpolateMapPositions(positions);
  }

  recombDistMatrix(
    chrom: string,
    positionsX: ArrayLike<number>,
    positionsY?: ArrayLike<number>,
    options?: MatrixOptions,
  ): DistanceMatrix {
    return this.get(chrom).recombDistMatrix(positionsX, positionsY, options);
  }
}
