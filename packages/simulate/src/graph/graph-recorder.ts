import type { Random } from "@haplokit/core";
import type { GraphTables } from "@haplokit/gig";
import type { NodeTable } from "@haplokit/tables";
import { checkGenome, checkSimplified } from "../limits.ts";
import type { Model } from "../options.ts";
import type { Recorder } from "../wright-fisher.ts";
import { IedgeBuffer } from "./iedge-buffer.ts";
import { type Crossover, Layout } from "./layout.ts";
import { areSame, join, lengthOf, type Piece, type Pieces, slice } from "./pieces.ts";
import { applyVariant, drawVariant, totalRate, type VariantModel } from "./variants.ts";

const whole = (source: number, length: number): Pieces => [{ source, left: 0, right: length, isInverted: false }];

/** A copy of `first` that changes to `second` and back at each crossover. */
function recombine(first: Pieces, second: Pieces, crossovers: Crossover[]): Pieces {
  const parts: Pieces[] = [];
  for (let i = 0; i <= crossovers.length; i++) {
    const side = i & 1;
    parts.push(slice(side ? second : first, i === 0 ? 0 : crossovers[i - 1][side], crossovers.at(i)?.[side]));
  }
  return join(parts);
}

export class GraphRecorder implements Recorder {
  readonly nodes: NodeTable;
  readonly #tables: GraphTables;
  readonly #model: Model & VariantModel;
  readonly #random: Random;
  readonly #buffer = new IedgeBuffer();
  /** Of the genomes alive. */
  #layouts: Layout[];
  #lastSource = 0;

  constructor(tables: GraphTables, model: Model & VariantModel, random: Random) {
    this.nodes = tables.nodes;
    this.#tables = tables;
    this.#model = model;
    this.#random = random;
    const founder = new Layout(whole(0, model.sequenceLength), model.map);
    this.#layouts = new Array(model.populations * model.populationSize * model.ploidy).fill(founder);
  }

  inherit(firstParent: number, firstChild: number, sources: Int32Array): void {
    this.#layouts = this.#layouts.map((_, genome) => {
      const { inherited, layout } = this.#makeGamete(sources[2 * genome], sources[2 * genome + 1]);
      let position = 0;
      for (const { source, left, right, isInverted } of inherited) {
        this.#buffer.add(
          firstChild + genome,
          position,
          firstParent + source,
          isInverted ? right : left,
          isInverted ? left : right,
        );
        position += right - left;
      }
      return layout;
    });
  }

  /** The founders stay, so that every base of a sample has a parent and a place in the founders' sequence. */
  simplify(samples: Int32Array): void {
    this.#buffer.flush(this.#tables.iedges);
    this.#tables.simplify(samples, { keepInputRoots: true, recordProvenance: false });
    checkSimplified(this.#tables.iedges.numRows);
  }

  /** The new genome twice over: as pieces of the two genomes that it comes from, and as a layout. */
  #makeGamete(firstGenome: number, secondGenome: number): { inherited: Pieces; layout: Layout } {
    const random = this.#random;
    const first = this.#layouts[firstGenome];
    const second = this.#layouts[secondGenome];
    let inherited = whole(firstGenome, first.length);
    let { pieces } = first;
    const crossovers = first.sampleCrossovers(second, random);
    if (crossovers.length > 0) {
      inherited = recombine(inherited, whole(secondGenome, second.length), crossovers);
      if (first !== second) pieces = recombine(pieces, second.pieces, crossovers);
    }

    const newCopy = (piece: Piece) => ({ ...piece, source: ++this.#lastSource });
    for (let count = random.poisson(totalRate(this.#model) * lengthOf(inherited)); count > 0; count--) {
      const length = lengthOf(inherited);
      const variant = drawVariant(this.#model, length, random);
      if (variant.kind === "deletion" && variant.right - variant.left === length) continue;
      inherited = applyVariant(inherited, variant);
      pieces = applyVariant(pieces, variant, newCopy);
      checkGenome(pieces, this.#model);
    }
    if (pieces === first.pieces || areSame(pieces, first.pieces)) return { inherited, layout: first };
    return { inherited, layout: areSame(pieces, second.pieces) ? second : new Layout(pieces, this.#model.map) };
  }
}
