import { createProvenance, Random } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { type Graph, GraphTables } from "@haplokit/gig";
import { MetadataSchema, TableCollection } from "@haplokit/tables";
import { basesOfSeveralFounders } from "./graph/founders.ts";
import { GraphRecorder } from "./graph/graph-recorder.ts";
import { totalRate, variantModelOf } from "./graph/variants.ts";
import { checkDefaultLength, checkExpectedMutations, checkExpectedPieces, checkSize } from "./limits.ts";
import { checkOptions } from "./option-keys.ts";
import {
  checkRate,
  type GraphOptions,
  type Model,
  type ModelOptions,
  modelOf,
  type TreeSequenceOptions,
} from "./options.ts";
import { uncoalescedBases } from "./trees/coalescence.ts";
import { addMutations } from "./trees/mutations.ts";
import { TreeRecorder } from "./trees/tree-recorder.ts";
import { evolve } from "./wright-fisher.ts";

type Tables = TableCollection | GraphTables;

/** The simplified, indexed tables of a tree sequence. The samples are its first nodes. */
export async function simulate(options: TreeSequenceOptions): Promise<TableCollection> {
  checkOptions("simulate", options);
  const { inversionRate, duplicationRate, deletionRate } = options as GraphOptions;
  if (inversionRate || duplicationRate || deletionRate) {
    throw invalidOption("a tree sequence cannot hold structural variants", "Use simulateGraph.");
  }
  const model = { ...modelOf(options), mutationRate: checkRate("mutation", options.mutationRate) };
  checkSize(model);
  checkExpectedMutations(model);
  if (options.generations === undefined) checkDefaultLength(model, options);
  const random = new Random(model.seed);
  const tables = withPopulations(new TableCollection(model.sequenceLength), model);
  await evolve(model, random, new TreeRecorder(tables, model, random), options);
  addIndividuals(tables, model);
  if (model.mutationRate > 0) addMutations(tables, model.mutationRate, random);
  addProvenance(tables, "simulate", model, options);
  tables.buildIndex();
  const bases = options.onWarning ? uncoalescedBases(tables) : 0;
  if (bases > 0) options.onWarning?.(tooShort(model, bases, "trees there have several roots and too little diversity"));
  return tables;
}

/** The same model with inversions, tandem duplications and deletions. The samples are the graph's first nodes. */
export async function simulateGraph(options: GraphOptions): Promise<Graph> {
  checkOptions("simulateGraph", options);
  if ((options as TreeSequenceOptions).mutationRate) {
    throw invalidOption("a graph cannot hold mutations", "Leave out the mutation rate or the structural variants.");
  }
  const base = modelOf(options);
  const model = { ...base, ...variantModelOf(options, base.sequenceLength) };
  checkSize(model, totalRate(model) * model.sequenceLength);
  checkExpectedPieces(model);
  if (options.generations === undefined) checkDefaultLength(model, options);
  const random = new Random(model.seed);
  const tables = withPopulations(new GraphTables(), model);
  await evolve(model, random, new GraphRecorder(tables, model, random), options);
  addIndividuals(tables, model);
  addProvenance(tables, "simulateGraph", model, options);
  const graph = tables.graph();
  const bases = options.onWarning ? basesOfSeveralFounders(graph) : 0;
  if (bases > 0) options.onWarning?.(tooShort(model, bases, "positions there do not lift between all of them"));
  return graph;
}

const tooShort = ({ generations, sequenceLength }: Model, bases: number, effect: string): string =>
  `after ${generations} generations the samples have no common ancestor at ${bases} of ${sequenceLength} bases, so ${effect}`;

function withPopulations<Empty extends Tables>(tables: Empty, { populations }: Model): Empty {
  tables.timeUnits = "generations";
  tables.populations.metadataSchema = MetadataSchema.permissiveJson();
  for (let id = 0; id < populations; id++) tables.populations.addRow({ metadata: { name: `pop_${id}` } });
  return tables;
}

function addIndividuals({ nodes, individuals }: Tables, { populations, samples, ploidy }: Model): void {
  for (let first = 0; first < populations * samples * ploidy; first += ploidy) {
    nodes.individual.fill(individuals.addRow({}), first, first + ploidy);
  }
}

/** The parameters are the options that repeat the run, except that a map is only described. */
function addProvenance(tables: Tables, command: string, { map, ...parameters }: Model, options: ModelOptions): void {
  const recombination = options.recombinationMap
    ? { recombinationMap: { chrom: map.chrom, ...map.summary() } }
    : { recombinationRate: options.recombinationRate ?? 0 };
  tables.provenances.addRow({ record: createProvenance(command, { ...parameters, ...recombination }) });
}
