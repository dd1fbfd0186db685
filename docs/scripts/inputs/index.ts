// The files that the examples name. All are made up, and the same on every run.
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { loadSchemes } from "@haplokit/consensus/node";
import { createDataset } from "@haplokit/dataset/node";
import { readBytes, writeText } from "@haplokit/io";
import { fileSource, writeFiles } from "@haplokit/io/node";
import { findSamples, runPlate } from "@haplokit/pipeline/node";
import { ancestryFiles } from "./ancestry.ts";
import { cladeFiles } from "./clades.ts";
import { genomeFiles } from "./genomes.ts";
import { mapFiles } from "./maps.ts";
import { readFiles } from "./reads.ts";

export async function writeInputs(folder: string): Promise<void> {
  const files = {
    ...readFiles(),
    ...genomeFiles(),
    ...mapFiles(),
    ...(await ancestryFiles()),
    ...(await cladeFiles()),
  };
  await writeFiles({}, async (outputs) => {
    for (const [name, contents] of Object.entries(files)) {
      const file = path.join(folder, name);
      mkdirSync(path.dirname(file), { recursive: true });
      const sink = await outputs.open(file);
      await (typeof contents === "string" ? writeText(sink, contents) : sink.write(contents));
    }
  });
  await createDataset(path.join(folder, "genomes.vcz"), {
    reference: { id: "toy", length: 6 },
    alignments: [{ id: "a", sequence: "ACGT-N" }],
  });
  await writeReports(folder);
}

/** The results of the plate, for the examples that read reports. */
async function writeReports(folder: string): Promise<void> {
  const at = (name: string) => path.join(folder, name);
  const consensus = await loadSchemes({ schemeDir: at("stand-in-schemes") });
  await runPlate(await findSamples(at("plate.csv")), { outdir: at("results"), consensus });
  copyFileSync(at("results/samples/A1/consensus/log.json.gz"), at("log.json.gz"));
  copyFileSync(at("results/samples/A1/trim.json"), at("trim.json"));
  mkdirSync(at("old"));
  writeFileSync(at("old/log.json"), await readBytes(fileSource(at("log.json.gz"))));
}
