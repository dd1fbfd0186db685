import { HaplokitError, MISSING_DATA, NULL_ID, type Variant } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import type { NodeId, SiteId } from "@haplokit/tables";
import { treeIndexAt } from "../edge-cursor.ts";
import { checkOptions } from "../option-keys.ts";
import { distinctNodes } from "../samples.ts";
import { Forest } from "../tree/forest.ts";
import type { TreeSequenceBase } from "../tree-sequence-base.ts";
import { CladeCache } from "./clade-cache.ts";

export interface SiteVariant extends Variant {
  readonly site: SiteId;
}

export interface DecoderOptions {
  /** Any nodes, in any order. By default, the samples. */
  samples?: ArrayLike<NodeId>;
  /** Whether a node with no parent, children or mutation at a site is missing there, or ancestral. True by default. */
  isolatedAsMissing?: boolean;
  /** The alleles that genotypes index at every site. By default, the ancestral state and then each derived one. */
  alleles?: readonly string[];
}

const MAX_INT8_ALLELES = 128;
const MAX_ALLELES_TO_SCAN = 32;

/** A state that is one ASCII character, as nearly all are. */
function letterAt(bytes: Uint8Array, offsets: Uint32Array, row: number): string | undefined {
  const start = offsets[row];
  return offsets[row + 1] === start + 1 && bytes[start] < 0x80 ? String.fromCharCode(bytes[start]) : undefined;
}

/** Fetched once, since asking a table for a column costs as much as decoding a rare variant. */
function siteColumns({ tables: { sites, mutations } }: TreeSequenceBase) {
  const { position, ancestralState, ancestralStateOffset } = sites;
  const { node, derivedState, derivedStateOffset } = mutations;
  return { position, ancestralState, ancestralStateOffset, node, derivedState, derivedStateOffset };
}

/** Gives the genotypes at any site, and is fastest from left to right. */
export class VariantDecoder {
  readonly samples: Int32Array;
  readonly #ts: TreeSequenceBase;
  readonly #columns: ReturnType<typeof siteColumns>;
  readonly #forest: Forest;
  readonly #clades: CladeCache;
  readonly #placeOf: Int32Array;
  readonly #fixedAlleles?: readonly string[];
  /** The places of the isolated samples, if those are missing data. */
  readonly #isolated?: Set<number>;
  readonly #narrow: Int8Array;
  #wide?: Int32Array;
  /** The current site's alleles by name, once they are too many to scan. */
  readonly #alleleIndexes = new Map<string | null, number>();
  #numIndexed = 0;

  constructor(ts: TreeSequenceBase, options: DecoderOptions = {}) {
    const { samples, isolatedAsMissing = true, alleles } = checkOptions("new VariantDecoder", options);
    this.samples = samples === undefined ? ts.samples() : distinctNodes(ts.tables.nodes, samples);
    this.#ts = ts;
    this.#columns = siteColumns(ts);
    this.#placeOf = new Int32Array(ts.numNodes + 1).fill(NULL_ID);
    for (let place = 0; place < this.samples.length; place++) this.#placeOf[this.samples[place]] = place;
    this.#forest = new Forest(ts, this.samples, new Int32Array(0), 1);
    this.#clades = new CladeCache(this.#forest, this.#placeOf);
    this.#fixedAlleles = alleles && [...alleles];
    this.#isolated = isolatedAsMissing ? new Set() : undefined;
    this.#narrow = new Int8Array(this.samples.length);
  }

  /** The genotypes are overwritten by the next call. They are an `Int8Array` unless a site has too many alleles. */
  decode(site: SiteId): SiteVariant {
    const { sites, mutations } = this.#ts.tables;
    sites.checkId(site);
    const { ancestralState, ancestralStateOffset, derivedState, derivedStateOffset, node } = this.#columns;
    const position = this.#columns.position[site];
    this.#moveTo(position);

    const alleles: (string | null)[] = this.#fixedAlleles ? [...this.#fixedAlleles] : [];
    if (this.#numIndexed > 0) this.#alleleIndexes.clear();
    this.#numIndexed = 0;
    const state = letterAt(ancestralState, ancestralStateOffset, site) ?? sites.ancestralStateOf(site);
    const ancestral = this.#indexOf(state, alleles, site);
    const offsets = this.#ts.siteMutationOffsets;
    const derived = [];
    for (let row = offsets[site]; row < offsets[site + 1]; row++) {
      derived.push(
        this.#indexOf(letterAt(derivedState, derivedStateOffset, row) ?? mutations.derivedStateOf(row), alleles, site),
      );
    }

    const genotypes = alleles.length <= MAX_INT8_ALLELES ? this.#narrow : this.#wideGenotypes();
    const first = offsets[site];
    const startsDerived = derived.length > 0 && this.#clades.holdsMost(node[first]);
    genotypes.fill(startsDerived ? derived[0] : ancestral);
    if (startsDerived) this.#clades.paint(this.#forest.virtualRoot, genotypes, ancestral, node[first]);
    const mayBeMissing = this.#isolated?.size ? this.#isolated : undefined;
    if (mayBeMissing) for (const place of mayBeMissing) genotypes[place] = MISSING_DATA;
    // Parents come before their children, so a later mutation paints over an earlier one.
    for (let i = Number(startsDerived); i < derived.length; i++)
      this.#clades.paint(node[first + i], genotypes, derived[i]);
    if (mayBeMissing && genotypes.includes(MISSING_DATA)) alleles.push(null);
    return { site, position, alleles, genotypes };
  }

  #wideGenotypes(): Int32Array {
    this.#wide ??= new Int32Array(this.samples.length);
    return this.#wide;
  }

  #indexOf(state: string, alleles: (string | null)[], site: SiteId): number {
    const index = alleles.length <= MAX_ALLELES_TO_SCAN ? alleles.indexOf(state) : this.#lookUp(state, alleles);
    if (index >= 0) return index;
    if (!this.#fixedAlleles) return alleles.push(state) - 1;
    throw new HaplokitError(
      "HAPLOKIT_ALLELE_NOT_LISTED",
      `site ${site} has the allele ${quote(state)}, which is not listed`,
    );
  }

  #lookUp(state: string, alleles: (string | null)[]): number {
    const indexes = this.#alleleIndexes;
    for (; this.#numIndexed < alleles.length; this.#numIndexed++) {
      if (!indexes.has(alleles[this.#numIndexed])) indexes.set(alleles[this.#numIndexed], this.#numIndexed);
    }
    return indexes.get(state) ?? -1;
  }

  #moveTo(position: number): void {
    const { breakpoints } = this.#ts;
    const forest = this.#forest;
    const { cursor } = forest;
    const from = cursor.index;
    if (from !== -1 && breakpoints[from] <= position && position < breakpoints[from + 1]) return;
    const index =
      position < breakpoints[from + 2] && position >= breakpoints[from + 1]
        ? from + 1
        : treeIndexAt(breakpoints, position);
    if (from !== -1 && forest.isNear(index)) {
      while (cursor.index !== index) this.#step(cursor.index < index);
      return;
    }
    forest.seek(index);
    this.#isolated?.clear();
    for (const sample of this.samples) this.#noteIfIsolated(sample);
  }

  #step(isForward: boolean): void {
    this.#forest.step(isForward);
    const isolated = this.#isolated;
    if (!isolated) return;
    // An isolated sample is a root, so there is none where the one root has more below it.
    const { leftChild, rightSib, virtualRoot } = this.#forest;
    const root = leftChild[virtualRoot];
    if (isolated.size === 0 && rightSib[root] === NULL_ID && leftChild[root] !== NULL_ID) return;
    const { parent, child } = this.#ts.tables.edges;
    const { step, outOrder, outStart, outStop, inOrder, inStart, inStop } = this.#forest.cursor;
    for (let i = inStart; i !== inStop; i += step) {
      isolated.delete(this.#placeOf[parent[inOrder[i]]]);
      isolated.delete(this.#placeOf[child[inOrder[i]]]);
    }
    for (let i = outStart; i !== outStop; i += step) {
      this.#noteIfIsolated(parent[outOrder[i]]);
      this.#noteIfIsolated(child[outOrder[i]]);
    }
  }

  #noteIfIsolated(node: number): void {
    const { parent, leftChild } = this.#forest;
    const place = this.#placeOf[node];
    if (place !== NULL_ID && parent[node] === NULL_ID && leftChild[node] === NULL_ID) this.#isolated?.add(place);
  }
}
