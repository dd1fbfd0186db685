import { HaplokitError, NULL_ID } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { type IndividualId, NODE_IS_SAMPLE, type NodeId } from "@haplokit/tables";
import type { TreeSequenceBase } from "../tree-sequence-base.ts";

export interface VcfSampleOptions {
  /** Where samples belong to no individuals, how many neighbouring ones make a column. 1 by default. */
  ploidy?: number;
  /** The individuals to write, in order. By default, all that have sample nodes. */
  individuals?: ArrayLike<IndividualId>;
  /** A name for each column, or a function from its individual's id. By default individual `i` is `tsk_i`. */
  individualNames?: readonly string[] | ((individual: IndividualId) => string);
  /** Whether individuals' nodes that are not samples are written too. */
  includeNonSampleNodes?: boolean;
}

/** A column of genotypes. */
export interface VcfSample {
  name: string;
  nodes: NodeId[];
}

function nodesByIndividual(
  ts: TreeSequenceBase,
  options: VcfSampleOptions,
  warn?: (message: string) => void,
): NodeId[][] {
  const { individual, flags } = ts.tables.nodes;
  const samples = ts.samples();
  const loose = samples.filter((node) => individual[node] === NULL_ID).length;
  if (ts.numIndividuals === 0) {
    const { ploidy = 1 } = options;
    if (options.individuals || options.includeNonSampleNodes) {
      throw new HaplokitError("HAPLOKIT_NO_INDIVIDUALS", "the tables have no individuals to choose from");
    }
    if (!Number.isInteger(ploidy) || ploidy < 1 || samples.length % ploidy !== 0) {
      throw invalidOption(
        `the ploidy must be a whole number that divides the ${samples.length} samples, not ${ploidy}`,
      );
    }
    return Array.from({ length: samples.length / ploidy }, (_, i) => [
      ...samples.subarray(i * ploidy, (i + 1) * ploidy),
    ]);
  }
  if (options.ploidy !== undefined) throw invalidOption("a ploidy cannot be given, since the tables have individuals");
  if (loose > 0 && !options.individuals) warn?.(`left out ${loose} samples that belong to no individual`);
  const groups = Array.from({ length: ts.numIndividuals }, (): NodeId[] => []);
  for (let node = 0; node < individual.length; node++) {
    if (flags[node] & NODE_IS_SAMPLE || options.includeNonSampleNodes) groups[individual[node]]?.push(node);
  }
  return groups;
}

export function vcfSamples(
  ts: TreeSequenceBase,
  options: VcfSampleOptions,
  warn?: (message: string) => void,
): VcfSample[] {
  const groups = nodesByIndividual(ts, options, warn);
  const ids = options.individuals
    ? Array.from(options.individuals)
    : [...groups.keys()].filter((i) => groups[i].length > 0);
  const { individualNames: names = (id) => `tsk_${id}` } = options;
  if (typeof names !== "function" && names.length !== ids.length) {
    throw invalidOption(`there are ${names.length} names for ${ids.length} individuals`);
  }
  const columns = ids.flatMap((id, i) => {
    if (!Array.isArray(groups[id])) {
      throw new HaplokitError("HAPLOKIT_ID_OUT_OF_RANGE", `${id} is not an id of the ${groups.length} individuals`);
    }
    if (groups[id].length > 0)
      return { name: String(typeof names === "function" ? names(id) : names[i]), nodes: groups[id] };
    warn?.(`left out individual ${id}, which has no sample nodes`);
    return [];
  });
  if (columns.length === 0) throw new HaplokitError("HAPLOKIT_NO_SAMPLES", "there are no samples to write");
  return columns;
}
