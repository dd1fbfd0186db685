// Every command, with every file that it can read (<name) or write (>name, or >folder/).
//
//   also     inputs that the line does not name
//   results  some of the files that it writes in its folder or beside its output
//   once     it refuses to replace an earlier result
//   silent   it prints nothing
//   updates  its output is there already, and is changed
//   keeps    what a failed run may leave
//   blocks   the disk is full after so many blocks of 512 bytes in a file
//   tried    the faults that are tried by default: all on one row, and on each other way of writing its likeliest

const KEY = "--alias-key <alias_key.json";
const CLADES = "--hierarchy <clades.tsv";
const GROUPS = "--targets-file <targets.txt --as-of <lineage_notes.txt";
const CLADE_GROUPS = `${CLADES} --targets BA.2`;
const MATES = "<A1_R1.fq.gz <A1_R2.fq.gz";
const OWN_SCHEMES = "--ref-fasta <virus.fa --amp-schemes-tsv <schemes.tsv";
const SAMPLES = "--samples-file <ids.txt";
const NOTES = "--thresholds <limits.json --sheet <plate.csv";
const SCHEME_FILES = ["schemes.json", "virus.fa", "400.bed"].map((name) => `stand-in-schemes/${name}`);
const LOG = "results/samples/A1/consensus/log.json.gz";

const each = (names, line, details = {}) =>
  names.split(" ").map((name) => ({ line: line.replace("#", name), ...details }));

const reads = [
  {
    line: `trim -a file:<barcodes.fasta -o >1.fq.gz -p >2.fq.gz --json >trim.json ${MATES}`,
    blocks: 8,
    tried: ["disk", "folder", "SIGINT", "SIGTERM", "pipe", "stdout"],
  },
  { line: "trim -g file:<barcodes.fasta -o {name}.fq <pooled.fq.gz", results: ["one.fq", "two.fq", "unknown.fq"] },
  {
    line: `trim -a ACGT -A file:<barcodes.fasta -m 20 -M 200 --pair-filter both -o >1.fq -p >2.fq --info-file >info1 --info-file-paired >info2
      --too-short-output >s1.fq --too-short-paired-output >s2.fq --too-long-output >l1.fq --too-long-paired-output >l2.fq
      --untrimmed-output >u1.fq --untrimmed-paired-output >u2.fq ${MATES}`,
  },
  { line: "trim -a ACNT -o >1.fq --rest-file >rest --wildcard-file >wild <pooled.fq.gz" },
  ...each("adapters qc", `# ${MATES} -o >out.txt`),
  { line: `map <virus.fa ${MATES} -o >out.sam`, blocks: 8 },
  { line: `map <virus.fa ${MATES} --format bam -o >out.bam`, results: ["out.bam.bai"], blocks: 8, tried: ["disk"] },
];

const consensus = { results: ["out/consensus.fa.gz", "out/log.json.gz"], keeps: /^out\/log.json.gz$/, blocks: 40 };
const spikein = { results: ["out/S1_R1.fastq.gz", "out/snaq.json"], blocks: 8 };
const KIT = "--rg <kit.fasta --bc <amplicon-basechange.txt --norm <norm.txt --is 300 --cc 300 -o >out/";
const plate = {
  results: ["out/summary.csv", `out/samples/A1/consensus/log.json.gz`],
  keeps: /^out\/samples\//,
  also: ["A1_R1.fq.gz", "A1_R2.fq.gz"],
};
const RUN = "run -j 1 <plate.csv -o >out/";

const amplicons = [
  {
    line: "consensus --tech ont --reads <s.fq.gz --ref-fasta <virus.fa --primers <primer.bed --force -o >out/",
    ...consensus,
    blocks: 0,
  },
  {
    line: `consensus --tech illumina --reads1 <A1_R1.fq.gz --reads2 <A1_R2.fq.gz ${OWN_SCHEMES} --force -o >out/`,
    ...consensus,
    also: ["primer.bed"],
    tried: ["SIGTERM"],
  },
  {
    line: `consensus --tech ont --reads <s.fq.gz --scheme-dir <stand-in-schemes --decontam <ref.fa --keep-bam --force -o >out/`,
    ...consensus,
    blocks: 0,
    also: SCHEME_FILES,
  },
  {
    line: `consensus --tech illumina --reads-bam <mapped.bam ${OWN_SCHEMES} --force-consensus <ref.fa --force -o >out/`,
    ...consensus,
    also: ["primer.bed"],
  },
  { line: `spikein -i <fastq ${KIT}`, ...spikein, also: ["fastq/S1_R1.fastq.gz"], tried: ["disk"] },
  { line: "spikein --make-basechange <kit.fasta --output >changes.txt" },
  {
    line: `${RUN} ${OWN_SCHEMES} --thresholds <limits.json --lineages <lineage_report.csv ${KEY} ${GROUPS}`,
    ...plate,
    also: [...plate.also, "primer.bed"],
    tried: ["SIGTERM"],
  },
  {
    line: `${RUN} --scheme-dir <stand-in-schemes --decontam <ref.fa --lineages <clade_calls.csv ${CLADE_GROUPS}
      --spikein-reference <kit.fasta --spikein-norm <norm.txt --spikein-basechange <amplicon-basechange.txt
      --spikein-is 300 --spikein-cc 300`,
    ...plate,
    also: [...plate.also, ...SCHEME_FILES],
  },
  {
    line: `run <plate.csv -o out --emit-workflow >flow/ ${OWN_SCHEMES}`,
    results: ["flow/samples.csv", "flow/Snakefile"],
    also: [...plate.also, "primer.bed"],
  },
];

const clades = [
  {
    line: `clades run -j 1 -D <dataset.zip <genomes.fasta -t >out.tsv -c >out.csv -J >out.json -N >out.ndjson -o >out.fa
      -P {cds}.fa -T >tree.json --output-tree-nwk >out.nwk`,
    results: ["one.fa", "two.fa"],
    blocks: 8,
    tried: ["disk"],
  },
  {
    line: "clades run -j 1 -r <my-virus.fasta -m <my-virus.gff3 <genomes.fasta -O >out/",
    results: ["out/nextclade.tsv"],
  },
];

const reports = [
  { line: "report validate <results <log.json.gz -o >out.txt", also: [LOG] },
  { line: "report upgrade <log.json.gz -o >out.json", blocks: 1 },
  { line: `report summary <results ${NOTES} -o >out.tsv`, also: [LOG] },
  {
    line: `report html <results ${NOTES} --lineages <lineage_report.csv ${KEY} ${GROUPS} -o >out.html`,
    also: [LOG, LOG.replace("log.json", "qc.tsv")],
    blocks: 8,
  },
  { line: `report html A1=<log.json.gz --lineages <clade_calls.csv ${CLADE_GROUPS} -o >out.html` },
  { line: "report schema viridian -o >out.json", blocks: 1 },
];

const stored = { also: ["week1.vcz/.zmetadata", "week1.vcz/call_genotype/.zarray"] };
const newStore = { results: ["out/.zmetadata"], once: true };
const IMPORT = "dataset import <week2.fasta --reference <short.fa --metadata <weeks.csv";

const datasets = [
  { line: `${IMPORT} -o >out/`, ...newStore, tried: ["disk", "SIGTERM"] },
  { line: `${IMPORT} -o >out.zip`, once: true, blocks: 1 },
  {
    line: `${IMPORT} --append -o >week1.vcz/`,
    results: ["week1.vcz/.zmetadata"],
    updates: true,
    tried: ["disk", "SIGINT"],
  },
  { line: `${IMPORT} --append -o >week1.zip`, updates: true, blocks: 1 },
  { line: "dataset info <week1.zip -o >out.txt" },
  ...each("fasta metadata", `dataset # <week1.vcz ${SAMPLES} -o >out.txt`, stored),
  { line: `dataset variants <week1.vcz ${SAMPLES} --groups <groups.csv -o >out.txt`, ...stored, blocks: 1 },
  { line: `dataset subset <week1.vcz ${SAMPLES} -o >out/`, ...newStore, silent: true },
  { line: `dataset subset <week1.zip ${SAMPLES} -o >out.zip`, once: true, blocks: 1 },
];

const ancestry = [
  ...each("info validate samples trees vcf", "trees # <small.trees -o >out.txt"),
  ...each(
    "individuals nodes edges migrations sites mutations populations provenances",
    "trees # <small.trees -o >out.txt",
  ),
  { line: "trees newick <small.trees -o >out.nwk", blocks: 1, tried: ["pipe"] },
  { line: "trees draw <small.trees --index 0 --css <style.css --format svg -o >out.svg", blocks: 1 },
  ...each("fasta nexus", "trees # <small.trees --reference <short.fa -o >out.txt"),
  ...each("stats topologies", "trees # <small.trees --recmap <short.map --windows 2 -o >out.tsv"),
  { line: "trees simplify <small.trees --samples 0-3 -o >out.trees --node-map >ids.tsv", blocks: 1 },
  { line: "trees convert <small.trees --to tsz -o >out.tsz", blocks: 1 },
  { line: "simulate -N 10 --recmap <short.map --format trees -o >out.trees", blocks: 1 },
  { line: "gig info <small.gig -o >out.txt" },
  { line: "gig convert <small.gig --to tsv -o >out.tsv" },
  { line: "gig mrca <small.gig 0 1 -o >out.tsv" },
  { line: "gig lift <small.gig 0 1 --positions <positions.txt -o >out.tsv" },
  { line: "gig draw <small.gig -o >out.svg", blocks: 1 },
];

const MAPS = "--hapmap <chr21.txt.gz <chr22.txt.gz --seqlens <genome.fa.fai";

const maps = [
  ...each("info convert plot check", `recmap # ${MAPS} -o >out.txt`),
  { line: `recmap interp ${MAPS} <windows.bed -o >out.tsv` },
  { line: `recmap matrix ${MAPS} <cohort.bim --against <windows.bed -o >out.tsv` },
];

const lineages = [
  ...each("expand compress parents tree", `lineage # --names <targets.txt ${KEY} -o >out.txt`),
  { line: `lineage parents BA.2 ${CLADES} -o >out.txt` },
  { line: `lineage tree --table <clade_calls.csv ${CLADES} -o >out.txt` },
  ...each("aggregate counts", `lineage # <lineage_report.csv ${KEY} ${GROUPS} -o >out.csv`),
  ...each("aggregate counts", `lineage # <clade_calls.csv ${CLADE_GROUPS} -o >out.csv`),
  { line: `lineage key ${KEY} -o >out.txt` },
];

const others = [
  {
    line: "data fetch --species mpox --scheme-dir <stand-in-schemes -o >out/",
    results: ["out/400.bed", "out/virus.fa"],
    also: SCHEME_FILES,
    blocks: 1,
  },
  { line: "data schemes --scheme-dir <registry -o >out.txt", also: ["registry/index.json"] },
  { line: "demo >out/", results: ["out/inputs/virus.fa"], keeps: /^out\/haplokit-demo.txt$/, blocks: 1, once: true },
];

const MARKED = /([<>])([\w./-]+)/g;

export const ROWS = [reads, amplicons, clades, reports, datasets, ancestry, maps, lineages, others]
  .flat()
  .map((row) => {
    const line = row.line.replace(/\s+/g, " ");
    const marked = (mark) => [...line.matchAll(MARKED)].flatMap(([, each, name]) => (each === mark ? [name] : []));
    const { also = [], results = [], blocks = 0, keeps = /^$/ } = row;
    const outputs = marked(">");
    const folder = outputs.find((name) => name.endsWith("/"));
    return {
      ...row,
      line,
      also,
      blocks,
      keeps,
      folder,
      inputs: marked("<"),
      /** The outputs that the line names, each of which could be any file. */
      named: outputs.filter((name) => name !== folder),
      written: [...outputs.filter((name) => name !== folder), ...results],
      /** The words of the command line, with other names for some files. */
      argv: (names = {}) => line.replace(MARKED, (_, __, name) => names[name] ?? name.replace(/\/$/, "")).split(" "),
    };
  });
