// Nextclade is seldom at hand, so the usual peer is minimap2, which only aligns. Nextclade takes about four times as long.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { simulateCladeDataset } from "@haplokit/clades/internal/simulate";
import { CORPUS, HAPLOKIT, inTurn, measureProcess, ONE_CORE } from "../measure.ts";
import { findPeer } from "../peers.ts";
import type { BenchContext, Suite } from "../suite.ts";

const PANGO_GENOMES = 3585;
const MEMORY_GENOMES = 100_000;

export const run: Suite = async function* (context) {
  const { scratch: cwd, runs } = context;
  const { dataset, reference, genomes, note } = realInputs(context) ?? simulatedInputs(context);
  const flags = (jobs: number, table: string) => ["run", "-j", `${jobs}`, "-D", dataset, "-t", table];
  const haplokit =
    (jobs: number, ...inputs: string[]) =>
    () =>
      measureProcess(
        [...(jobs === 1 ? ONE_CORE : []), ...HAPLOKIT, "clades", ...flags(jobs, `${jobs}.tsv`), ...inputs],
        cwd,
      );
  const linesOf = (file: string) => readFileSync(path.join(cwd, file), "latin1").split("\n");
  const find = (name: string) =>
    findPeer(context, { name, variable: name.toUpperCase(), program: name, versionArguments: ["--version"] });

  if (context.wants("minimap2")) {
    const program = find("minimap2");
    const command = [...ONE_CORE, `${program}`, "-t", "1", "-a", "-x", "asm20", "-o", "peer.sam", reference, genomes];
    const measured = await inTurn(runs, haplokit(1, genomes), program ? () => measureProcess(command, cwd) : undefined);
    const ours = linesOf("1.tsv").filter((row) => row.endsWith("\t")).length;
    const theirs = program ? linesOf("peer.sam").filter((row) => /^[^@]\S*\t(0|16)\t/.test(row)).length : ours;
    if (ours !== theirs) throw new Error(`haplokit aligned ${ours} genomes, and minimap2 ${theirs}`);
    yield { key: "minimap2", target: 2, ...measured, note: `${note}; minimap2 only aligns` };
  }
  const nextclade = context.wants("nextclade") && find("nextclade");
  if (nextclade) {
    const command = [...ONE_CORE, nextclade, ...flags(1, "peer.tsv"), genomes];
    const measured = await inTurn(runs, haplokit(1, genomes), () => measureProcess(command, cwd));
    const cladesIn = (file: string) =>
      linesOf(file)
        .map((row) => row.split("\t", 3).join())
        .join();
    if (cladesIn("1.tsv") !== cladesIn("peer.tsv")) throw new Error("haplokit and Nextclade give different clades");
    yield { key: "nextclade", target: 8, ...measured, note };
  }
  if (context.wants("threads")) {
    const measured = await inTurn(runs, haplokit(2, genomes), haplokit(1, genomes));
    if (linesOf("1.tsv").join() !== linesOf("2.tsv").join()) throw new Error("two threads give another table than one");
    yield { key: "threads", target: 1.7, ...measured, note: "two cores; the peer is haplokit on one" };
  }
  if (context.wants("one")) {
    const text = gunzipSync(readFileSync(genomes)).toString("latin1");
    writeFileSync(path.join(cwd, "one.fasta"), text.slice(0, text.indexOf(">", 1)));
    yield { key: "one", ...(await inTurn(runs, haplokit(1, "one.fasta"))), note: "one genome; the target is 1 s" };
  }
  if (context.wants("memory")) {
    const inputs = Array(Math.ceil((context.scale * MEMORY_GENOMES) / PANGO_GENOMES)).fill(genomes);
    yield {
      key: "memory",
      ours: await haplokit(2, ...inputs)(),
      note: `the genomes ${inputs.length} times, on two cores; the target is 500 MB`,
    };
  }
};

/** Nextclade does not look for a dataset's files under compressed names, so they are unpacked. */
function realInputs({ data, scratch }: BenchContext) {
  const folder = [".", "data", "clades/data"]
    .map((below) => path.resolve(data ?? CORPUS, below))
    .find((each) => existsSync(path.join(each, "datasets/sars-cov-2")));
  if (!folder) return undefined;
  const names = ["pathogen.json", "reference.fasta", "genome_annotation.gff3", "tree.json"];
  const files = names.map((name) => [
    name,
    gunzipSync(readFileSync(path.join(folder, `datasets/sars-cov-2/${name}.gz`))),
  ]);
  const genomes = path.join(folder, "genomes/pango-consensus.fasta.gz");
  return { ...writeDataset(scratch, Object.fromEntries(files)), genomes, note: "the Pango genomes" };
}

function simulatedInputs({ scratch, scale }: BenchContext) {
  const { files, nodes } = simulateCladeDataset(1, { codons: 4900, lineages: 200 });
  const records = Array.from(
    { length: scale * PANGO_GENOMES },
    (_, i) => `>g${i}\n${nodes[i % nodes.length].sequence}\n`,
  );
  const genomes = path.join(scratch, "genomes.fasta.gz");
  writeFileSync(genomes, gzipSync(records.join(""), { level: 1 }));
  return { ...writeDataset(scratch, files), genomes, note: "simulated genomes, which are easier than real ones" };
}

function writeDataset(scratch: string, files: Record<string, string | Uint8Array>) {
  const dataset = path.join(scratch, "dataset");
  mkdirSync(dataset);
  for (const [name, contents] of Object.entries(files)) writeFileSync(path.join(dataset, name), contents);
  return { dataset, reference: path.join(dataset, "reference.fasta") };
}
