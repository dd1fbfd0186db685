import type { TreeSequenceBase } from "./tree-sequence-base.ts";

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

export function summarise(ts: TreeSequenceBase): TreeSequenceSummary {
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
