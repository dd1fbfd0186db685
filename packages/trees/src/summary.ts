import type { TreeSequence } from "./tree-sequence.ts";

export interface TreeSequenceSummary {
  sequenceLength: number;
  timeUnits: string;
  numSamples: number;
  numTrees: number;
  numNodes: number;
  numEdges: number;
  numSites: number;
  numMutations: number;
  numIndividuals: number;
  numPopulations: number;
  numMigrations: number;
  numProvenances: number;
  discreteGenome: boolean;
  discreteTime: boolean;
}

export function summarise(ts: TreeSequence): TreeSequenceSummary {
  const { tables } = ts;
  return {
    sequenceLength: ts.sequenceLength,
    timeUnits: tables.timeUnits,
    numSamples: ts.numSamples,
    numTrees: ts.numTrees,
    numNodes: ts.numNodes,
    numEdges: ts.numEdges,
    numSites: ts.numSites,
    numMutations: ts.numMutations,
    numIndividuals: ts.numIndividuals,
    numPopulations: ts.numPopulations,
    numMigrations: tables.migrations.numRows,
    numProvenances: tables.provenances.numRows,
    discreteGenome: ts.discreteGenome,
    discreteTime: ts.discreteTime,
  };
}

/** Unknown times, which are NaN, pass. */
export function allWhole(...columns: Float64Array[]): boolean {
  for (const column of columns) {
    for (let i = 0; i < column.length; i++) if (Math.floor(column[i]) < column[i]) return false;
  }
  return true;
}

/** For rows sorted by site, where each site's start, and then their count. */
export function offsetsBySite(site: Int32Array, numSites: number): Int32Array {
  const offsets = new Int32Array(numSites + 1);
  for (let row = 0; row < site.length; row++) offsets[site[row] + 1]++;
  for (let i = 0; i < numSites; i++) offsets[i + 1] += offsets[i];
  return offsets;
}
