import type { Random } from "@haplokit/core";
import type { CrossoverOptions, RateMap } from "@haplokit/recmap";
import type { NodeTable, TableCollection } from "@haplokit/tables";
import { checkSimplified } from "../limits.ts";
import type { Model } from "../options.ts";
import type { Recorder } from "../wright-fisher.ts";
import { EdgeBuffer } from "./edge-buffer.ts";

export class TreeRecorder implements Recorder {
  readonly nodes: NodeTable;
  readonly #tables: TableCollection;
  readonly #random: Random;
  readonly #map: RateMap;
  readonly #sampling: CrossoverOptions;
  readonly #buffer: EdgeBuffer;

  constructor(tables: TableCollection, model: Model, random: Random) {
    this.nodes = tables.nodes;
    this.#tables = tables;
    this.#random = random;
    this.#map = model.map;
    this.#sampling = { discrete: true, sequenceLength: model.sequenceLength };
    this.#buffer = new EdgeBuffer(model.populations * model.populationSize * model.ploidy);
  }

  inherit(firstParent: number, firstChild: number, sources: Int32Array): void {
    const buffer = this.#buffer;
    const { sequenceLength } = this.#tables;
    buffer.startGeneration(firstParent);
    for (let pair = 0, child = firstChild; pair < sources.length; pair += 2, child++) {
      const crossovers = this.#map.drawCrossovers(this.#random, this.#sampling);
      // A haploid may draw one parent twice.
      const count = sources[pair] === sources[pair + 1] ? 0 : crossovers.length;
      for (let i = 0; i <= count; i++) {
        const left = i === 0 ? 0 : crossovers[i - 1];
        buffer.add(left, i === count ? sequenceLength : crossovers[i], firstParent + sources[pair + (i & 1)], child);
      }
    }
  }

  simplify(samples: Int32Array): void {
    this.#buffer.flush(this.#tables.edges, this.nodes.numRows);
    this.#tables.simplify(samples, { filterPopulations: false, recordProvenance: false });
    checkSimplified(this.#tables.edges.numRows);
  }
}
