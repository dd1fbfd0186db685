import { writeFile } from "node:fs/promises";
import path from "node:path";
import { Random } from "@haplokit/core";
import { writeText } from "@haplokit/io";
import { fileSource, writeFiles } from "@haplokit/io/node";
import { loadNomenclature } from "@haplokit/nomenclature/node";
import { chooseTargets, readVersion, type Taxon, type TaxonomyTree, taxonName, taxonomyTree } from "@haplokit/taxonomy";
import type { BenchContext } from "../../suite.ts";
import { madeUpLineages } from "./made-up-lineages.ts";

/** What both sides read from `jobFile`. */
export interface Job {
  aliasKey: string;
  lineages: string[];
  /** Clades, the deepest first: cladecombiner's own sort of them is unsound. */
  targets: string[];
  nameCount: number;
}

export type Inputs = Job & { jobFile: string };

const PANGO_LINEAGES = 5979;
const TARGETS = 30;

export async function prepareInputs({ data, scratch, scale }: BenchContext): Promise<Inputs> {
  const aliasKey = path.join(data ?? scratch, "alias_key.json");
  let lineages: string[];
  if (data) {
    lineages = [...(await readVersion(fileSource(path.join(data, "lineage_notes.txt"))))];
  } else {
    const { key, names } = madeUpLineages(PANGO_LINEAGES, new Random(1));
    await writeFile(aliasKey, JSON.stringify(key));
    lineages = names;
  }
  const tree = taxonomyTree(await loadNomenclature(aliasKey), lineages);
  const targets = tree.sortTaxa(evenTargets(tree, lineages)).map(taxonName);

  const job: Job = { aliasKey, lineages, targets, nameCount: Math.ceil(1_000_000 * scale) };
  const jobFile = path.join(scratch, "job.json");
  await writeFile(jobFile, JSON.stringify(job));
  return { ...job, jobFile };
}

/** Nested clades that share the lineages about evenly, as the groups of a surveillance report do. */
function evenTargets(tree: TaxonomyTree, lineages: string[]): Taxon[] {
  const counts = lineages.map((name) => [name, 1] as const);
  for (let minCount = lineages.length / TARGETS; ; minCount *= 0.95) {
    const targets = chooseTargets(tree, counts, { minCount });
    if (targets.length >= Math.min(TARGETS, lineages.length)) return targets.slice(0, TARGETS);
  }
}

export function writeTable(file: string, lineages: string[], count: number): Promise<void> {
  const random = new Random(2);
  const days = Array.from({ length: 2000 }, (_, day) =>
    new Date(Date.UTC(2020, 0, 1 + day)).toISOString().slice(0, 10),
  );
  function* lines() {
    yield "taxon,lineage,date,qc_status\n";
    for (let row = 0; row < count; row++) {
      const lineage = random.below(50) === 0 ? "Unassigned" : lineages[random.below(lineages.length)];
      yield `S${row},${lineage},${days[random.below(days.length)]},pass\n`;
    }
  }
  return writeFiles({}, async (outputs) => writeText(await outputs.open(file), lines()));
}
