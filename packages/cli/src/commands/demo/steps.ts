import { ADAPTERS } from "./inputs.ts";

/** The demo's command lines under their headings. `input` and `result` give a file's path. */
export function demoSteps(
  input: (name: string) => string,
  result: (name: string) => string,
): Record<string, string[][]> {
  const reads = [input("reads_1.fq.gz"), input("reads_2.fq.gz")];
  const trimming = ["-a", ADAPTERS[0], "-A", ADAPTERS[1], "-q", "20", "-m", "20", "--report", "minimal"];
  const trimmed = ["--json", result("trimming.json"), "-o", result("trimmed_1.fq.gz"), "-p", result("trimmed_2.fq.gz")];
  // Small batches let this small input reach a second thread.
  const threads = ["-j", "2", "--buffer-size", "100000"];
  const key = ["--alias-key", input("alias_key.json")];
  const groups = ["--column", "lineage", "--targets", "B.1,C.4", "-o", result("lineage_groups.csv")];
  const map = ["--hapmap", input("genetic_map.txt"), "--seqlens", input("chromosomes.tsv")];
  const [ancestry, graph] = [result("ancestry.trees"), result("rearrangements.gig")];
  const islands = [
    "--populations",
    "2",
    "--migration-rate",
    "0.005",
    "-g",
    "4000",
    "-N",
    "50",
    "-n",
    "3",
    "-m",
    "1e-7",
  ];
  const variants = ["inversion", "duplication", "deletion"].flatMap((kind) => [`--${kind}-rate`, "2e-6"]);
  const smallGenome = ["-N", "5", "-n", "2", "-g", "40", "-L", "1e4", "-r", "1e-6", "--variant-length", "1000"];
  const schemes = ["--ref-fasta", input("virus.fa"), "--amp-schemes-tsv", input("schemes.tsv")];
  const shares = ["--lineages", input("lineage_report.csv"), ...key, "--targets", "A,B.1,C.4"];
  const [lineages, lineageTree] = [result("lineages.newick"), result("lineages.trees")];
  return {
    "Reads: find the adapters, and trim them": [
      ["adapters", ...reads],
      ["trim", ...trimming, ...threads, ...trimmed, ...reads],
    ],
    "Ancestry: simulate two populations, measure their diversity, and draw and export their trees": [
      ["simulate", ...islands, "--recmap", input("genetic_map.txt"), "--seed", "1", "-o", ancestry],
      ["trees", "info", ancestry],
      ["trees", "stats", ancestry, "--by-population", "--windows", "2"],
      ["trees", "draw", ancestry, "--max-trees", "4", "-o", result("trees.svg")],
      ["trees", "newick", ancestry, "-o", result("trees.newick")],
    ],
    "Structural variation: simulate a graph, lift positions from one genome to another, and draw it": [
      ["simulate", ...smallGenome, ...variants, "--seed", "9", "-o", graph],
      ["gig", "lift", graph, "0", "3", "1000", "7200", "8500"],
      ["gig", "draw", graph, "-o", result("rearrangements.svg")],
    ],
    "Names: spell out lineages, shorten them, group samples, and draw how the lineages are related": [
      ["lineage", "expand", ...key, "D.1", "C.4.5"],
      ["lineage", "compress", ...key, "B.1.2.3.4.5.6.1"],
      ["lineage", "aggregate", input("lineage_report.csv"), ...key, ...groups],
      ["lineage", "tree", "--table", input("lineage_report.csv"), ...key, "--no-tips", "-o", lineages],
      ["trees", "convert", lineages, "-o", lineageTree],
      [
        "trees",
        "draw",
        lineageTree,
        "--labels",
        "name",
        "--orientation",
        "left",
        "--no-time-axis",
        "-o",
        result("lineages.svg"),
      ],
    ],
    "Maps: the mean recombination rate of each window, in cM/Mb, and a plot": [
      ["recmap", "interp", ...map, input("windows.bed")],
      ["recmap", "plot", ...map, "-o", result("map.svg")],
    ],
    "A plate: from the reads of 12 samples and a control to genomes, a dataset and a report": [
      ["run", input("plate.csv"), "--outdir", result("plate"), ...schemes, ...shares, "--title", "A simulated plate"],
    ],
  };
}
