// The files that the rows name: some of the examples', and smaller ones.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { cladeFiles } from "../../../../docs/scripts/inputs/clades.ts";
import { genomeFiles } from "../../../../docs/scripts/inputs/genomes.ts";
import { mapFiles } from "../../../../docs/scripts/inputs/maps.ts";
import { readFiles } from "../../../../docs/scripts/inputs/reads.ts";
import { runHere } from "../in-process.ts";

const SHORT = "ACGTTGCA".repeat(25);

const [url, md5] = ["http://127.0.0.1/", "0".repeat(32)];
const ENTRY = { primer_bed_url: url, primer_bed_md5: md5, reference_fasta_url: url, reference_fasta_md5: md5 };

const SMALL_FILES = {
  "registry/index.json": JSON.stringify({ primerschemes: { tiles: { 400: { v1: ENTRY } } } }),
  "plate.csv": "sample,fastq_1,fastq_2,date\nA1,A1_R1.fq.gz,A1_R2.fq.gz,2024-01-10\n",
  "schemes.tsv": "Name\tFile\ntiles\tprimer.bed\n",
  "limits.json": '{"nPercent": {"warnAbove": 5}}',
  "targets.txt": "BA.2\nBA.5\n",
  "lineage_notes.txt": "Lineage\tDescription\nB\troot\nBA.1\tone\nBA.2\ttwo\nBA.5\tfive\n",
  "clades.tsv": "clade\tparent\nBA.2\tB\nBA.5\tB\n",
  "clade_calls.csv": "taxon,lineage\nA1,BA.2\nA2,BA.5\n",
  "short.fa": `>short\n${SHORT}\n`,
  "week1.fasta": `>S1\n${SHORT}\n`,
  "week2.fasta": `>S2\n${SHORT}\n`,
  "weeks.csv": "sample_id,group\nS1,early\nS2,late\n",
  "groups.csv": "sample_id,group\nS1,early\n",
  "ids.txt": "S1\n",
  "short.map": "Chromosome\tPosition(bp)\tRate(cM/Mb)\tMap(cM)\nchr1\t0\t10000\t0\nchr1\t200\t0\t2\n",
  "style.css": "text { fill: red }\n",
  "positions.txt": "10\n20\n",
};

const MADE_BY = [
  "run -j 1 plate.csv -o results --scheme-dir stand-in-schemes",
  "map virus.fa A1_R1.fq.gz A1_R2.fq.gz -o mapped.bam",
  "spikein -b kit.fasta",
  "dataset import week1.fasta --reference short.fa --metadata weeks.csv -o week1.vcz",
  "dataset subset week1.vcz -o week1.zip",
  "simulate --seed 1 -N 5 -n 2 -g 2000 --populations 3 --migration-rate 0.1 -L 200 -r 1e-4 -m 1e-3 -o small.trees",
  "simulate --seed 1 -N 3 -n 1 -L 200 -o small.gig",
];

export async function writeInputs(folder) {
  for (const [name, text] of Object.entries({
    ...readFiles(),
    ...genomeFiles(),
    ...mapFiles(),
    ...(await cladeFiles()),
    ...SMALL_FILES,
  })) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, name.endsWith(".gz") ? gzipSync(text, { level: 1 }) : text);
  }
  for (const line of MADE_BY) await runHere(line.split(" "), folder);
  // Its hundreds of chunks would be copied for each test.
  rmSync(path.join(folder, "results/dataset.vcz"), { recursive: true });
  copyFileSync(path.join(folder, "results/samples/A1/consensus/log.json.gz"), path.join(folder, "log.json.gz"));
}
