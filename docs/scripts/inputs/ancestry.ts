// Simulated tree sequences, with the metadata that the examples select by.
import { MemorySink, textSource } from "@haplokit/io";
import { readRecMap } from "@haplokit/recmap";
import { simulate, simulateGraph } from "@haplokit/simulate";
import type { TableCollection } from "@haplokit/tables";
import { GENOME_LENGTH, LATE_LINEAGES } from "./genomes.ts";
import { CHROMOSOME_LENGTH, hapmap } from "./maps.ts";

async function people(names: string[]): Promise<TableCollection> {
  const tables = await simulate({
    seed: 1,
    populations: names.length,
    populationSize: 20,
    samples: 5,
    migrationRate: 0.01,
    mutationRate: 1e-6,
    sequenceLength: CHROMOSOME_LENGTH,
    recombinationMap: (await readRecMap(textSource(hapmap(22)))).get("22"),
  });
  tables.populations.metadataSchema = tables.individuals.metadataSchema = { codec: "json" };
  for (const [id, name] of names.entries()) tables.populations.setRow(id, { metadata: { name, region: "AFRICA" } });
  for (let id = 0; id < tables.individuals.numRows; id++) {
    tables.individuals.setRow(id, { metadata: { sample: `person${id}`, sex: id % 2 ? "M" : "F" } });
  }
  return tables;
}

/** Haploid genomes, named and dated as sc2ts does it. */
async function viruses(): Promise<TableCollection> {
  const model = { seed: 4, ploidy: 1, populationSize: 100, samples: 24, mutationRate: 1e-6 } as const;
  const tables = await simulate({ ...model, sequenceLength: GENOME_LENGTH });
  tables.metadataSchema = tables.nodes.metadataSchema = { codec: "json" };
  tables.metadata = { time_zero_date: "2023-02-20" };
  for (let id = 0; id < tables.nodes.numRows; id++) {
    const metadata = id < model.samples ? { sample_id: `S${id + 1}`, pango: LATE_LINEAGES[id % 4] } : {};
    tables.nodes.setRow(id, { metadata });
  }
  return tables;
}

async function graph(): Promise<Uint8Array> {
  const model = { seed: 1, populationSize: 10, samples: 2, sequenceLength: 100_000 };
  const sink = new MemorySink();
  await (await simulateGraph({ ...model, recombinationRate: 1e-7, inversionRate: 1e-7 })).dump(sink);
  return sink.bytes();
}

async function tsz(tables: TableCollection): Promise<Uint8Array> {
  const sink = new MemorySink();
  await tables.dump(sink, { format: "tsz" });
  return sink.bytes();
}

export async function ancestryFiles(): Promise<Record<string, Uint8Array | string>> {
  const three = (await people(["YRI", "CEU", "CHB"])).toBytes();
  const arg = await tsz(await viruses());
  const four = await people(["YRI", "CEU", "CHB", "Altai"]);
  return {
    "chr22.trees": four.toBytes(),
    "chr22.tsz": await tsz(four),
    "simulated.trees": three,
    "species.nwk": "((human:6,chimp:6):2,gorilla:8);\n",
    "ancestry.gig": await graph(),
    "variants.txt": "1500\n20000\n",
    "three-populations.trees": three,
    "ancestry.trees": three,
    "humans.tsz": await tsz(await people(["Yoruba", "Han"])),
    "sars-cov-2.tsz": arg,
    "sc2ts.trees.tsz": arg,
  };
}
