import type { Tables } from "./tables.ts";

export interface GraphSummary {
  numSamples: number;
  numNodes: number;
  numIedges: number;
  /** Distinct edge ids. */
  numEdges: number;
  numIndividuals: number;
  numChromosomes: number;
  /** Iedges that are inverted. */
  numInverted: number;
  /** Iedges that are not inverted but lie at another position or on another chromosome in the child. */
  numMoved: number;
  /** The highest end of any iedge. */
  maxPosition: number;
  /** That of the oldest node, or 0 if there is none. */
  maxTime: number;
  timeUnits: string;
}

export function summarise({ nodes, iedges, individuals, timeUnits }: Tables): GraphSummary {
  const { childChromosome, childLeft, childRight, parentChromosome, parentLeft, parentRight } = iedges;
  const chromosomes = new Set<number>();
  let [numInverted, numMoved, maxPosition] = [0, 0, 0];
  for (let row = 0; row < childLeft.length; row++) {
    chromosomes.add(childChromosome[row]).add(parentChromosome[row]);
    maxPosition = Math.max(maxPosition, childRight[row], parentLeft[row], parentRight[row]);
    if (parentLeft[row] > parentRight[row]) numInverted++;
    else if (parentLeft[row] !== childLeft[row] || parentChromosome[row] !== childChromosome[row]) numMoved++;
  }
  return {
    numSamples: nodes.samples().length,
    numNodes: nodes.numRows,
    numIedges: iedges.numRows,
    numEdges: iedges.edge.toSorted().filter((edge, i, sorted) => edge !== sorted[i - 1]).length,
    numIndividuals: individuals.numRows,
    numChromosomes: chromosomes.size,
    numInverted,
    numMoved,
    maxPosition,
    maxTime: nodes.time.reduce((a, b) => Math.max(a, b), nodes.time[0] ?? 0),
    timeUnits,
  };
}
