import { existsSync } from "node:fs";
import path from "node:path";
import type { TableCollection } from "@haplokit/tables";
import { readTablesFile } from "@haplokit/tables/node";
import type { BenchContext, JobResult } from "../../suite.ts";
import { save } from "./inputs.ts";
import { compare } from "./processes.ts";
import { simulate } from "./simulate.ts";
import { TOPOLOGY_JOBS } from "./topology-jobs.ts";

const TUTORIAL_FILE = "topologies_sim_stdpopsim.trees";
const NUM_POPULATIONS = 3;

/** The file of tskit's tutorial if the data folder has it, or else one of its size.  The main input is too large for tskit. */
async function threePopulations({ data, scale }: BenchContext): Promise<TableCollection> {
  if (data && existsSync(path.join(data, TUTORIAL_FILE))) return readTablesFile(path.join(data, TUTORIAL_FILE));
  const tables = simulate({ numSamples: 6000, numTrees: 465 * scale, numSites: 0 });
  for (let i = 0; i < NUM_POPULATIONS; i++) tables.populations.addRow({});
  for (const sample of tables.nodes.samples()) tables.nodes.population[sample] = sample % NUM_POPULATIONS;
  return tables;
}

export async function* topologyResults(context: BenchContext, python?: string): AsyncGenerator<JobResult> {
  for (const [key, { target }] of Object.entries(TOPOLOGY_JOBS)) {
    if (!context.wants(key)) continue;
    const inputs = await save(await threePopulations(context), "populations", context);
    // tskit takes seconds to unrank 25 leaves, and does not finish 50 in any time worth waiting.
    const hasPeer = key !== "unrank50";
    const { firstSeconds, cpuRatio, ours, peer } = await compare(
      key,
      inputs,
      context.runs,
      hasPeer ? python : undefined,
    );
    const notes = [
      cpuRatio && `${cpuRatio.toFixed(2)} by CPU time`,
      `first run ${firstSeconds.toPrecision(2)} s`,
      key === "countTopologies" && inputs.description,
    ];
    yield { key, ours, peer, target: hasPeer ? target : undefined, note: notes.filter(Boolean).join("; ") };
  }
}
