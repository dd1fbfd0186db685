// Who inherits from whom. A generation's genomes are numbered by population, then by individual.
import type { Random, TaskOptions } from "@haplokit/core";
import { throwIfAborted } from "@haplokit/core/internal";
import { NODE_IS_SAMPLE, type NodeTable } from "@haplokit/tables";
import { rowIds } from "@haplokit/tables/internal/rows";
import type { Model } from "./options.ts";

/** Keeps the history. It may draw random numbers only in `inherit`, so that simplifying never changes the result. */
export interface Recorder {
  readonly nodes: NodeTable;
  /**
   * Records a generation whose nodes start at `firstChild`, from one whose nodes start at `firstParent`.
   * Genome `i` begins as a copy of genome `sources[2 * i]`, and crosses over to `sources[2 * i + 1]` and back.
   */
  inherit(firstParent: number, firstChild: number, sources: Int32Array): void;
  /** Keeps the history of `samples`, which become nodes 0, 1 and so on. */
  simplify(samples: Int32Array): void;
}

/** How long to work before timers, signals and a page's events get a turn. */
const TURN_MS = 100;

export async function evolve(model: Model, random: Random, recorder: Recorder, task: TaskOptions): Promise<void> {
  const { generations, simplifyInterval } = model;
  const perPopulation = model.populationSize * model.ploidy;
  const population = rowIds(model.populations * perPopulation).map((genome) => Math.floor(genome / perPopulation));
  const flags = new Uint32Array(population.length).fill(NODE_IS_SAMPLE);
  const time = new Float64Array(population.length);
  const sources = new Int32Array(2 * population.length);
  const addGeneration = (age: number) => {
    recorder.nodes.appendColumns({ time: time.fill(age), population, flags });
    return recorder.nodes.numRows - population.length;
  };

  let firstAlive = addGeneration(generations);
  let turnEnds = performance.now() + TURN_MS;
  for (let done = 1; done <= generations; done++) {
    throwIfAborted(task.signal);
    const firstChild = addGeneration(generations - done);
    chooseSources(model, random, population, sources);
    recorder.inherit(firstAlive, firstChild, sources);
    firstAlive = firstChild;
    if (done % simplifyInterval === 0 && done < generations) {
      recorder.simplify(rowIds(firstChild + population.length, firstChild));
      firstAlive = 0;
    }
    task.onProgress?.({ done, total: generations, unit: "generations" });
    if (performance.now() > turnEnds) {
      await new Promise((resume) => setTimeout(resume));
      turnEnds = performance.now() + TURN_MS;
    }
  }
  // Individuals are born in no order, so the first few are a random sample.
  const sampled = rowIds(population.length).filter((genome) => genome % perPopulation < model.samples * model.ploidy);
  recorder.simplify(sampled.map((genome) => firstAlive + genome));
}

/** A diploid's genome comes from the two of one parent, and a haploid's from two parents. */
function chooseSources(model: Model, random: Random, population: Int32Array, sources: Int32Array): void {
  const { populations, migrationRate, ploidy } = model;
  const perPopulation = model.populationSize * ploidy;
  const chooseGenome = (home: number) => {
    const migrates = migrationRate > 0 && random.float() < migrationRate;
    const origin = migrates ? (home + 1 + random.below(populations - 1)) % populations : home;
    return origin * perPopulation + random.below(perPopulation);
  };
  for (let genome = 0; genome < population.length; genome++) {
    const first = chooseGenome(population[genome]);
    sources[2 * genome] = first;
    sources[2 * genome + 1] = ploidy === 2 ? first ^ 1 : chooseGenome(population[genome]);
  }
}
