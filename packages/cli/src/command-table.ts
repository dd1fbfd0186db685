import { invalidOption, quote } from "@haplokit/core/internal";
import type { Context } from "./context.ts";

export interface CommandModule {
  /** `argv` holds what follows the command's name. `runOther` takes a whole command line. */
  run(argv: string[], context: Context, runOther: typeof runCommand): Promise<void>;
}

interface CommandEntry {
  name: string;
  summary: string;
  /** A command's packages load only when it runs. */
  load(): Promise<CommandModule>;
}

export const COMMANDS: readonly CommandEntry[] = [
  {
    name: "run",
    summary: "take a plate of samples from reads to genomes and a report",
    load: () => import("./commands/run/index.ts"),
  },
  {
    name: "trim",
    summary: "remove adapters and poor bases from reads, as cutadapt does",
    load: () => import("./commands/trim/index.ts"),
  },
  { name: "adapters", summary: "find which adapters are in the reads", load: () => import("./commands/adapters.ts") },
  { name: "qc", summary: "report the quality, lengths and content of reads", load: () => import("./commands/qc.ts") },
  {
    name: "consensus",
    summary: "make a masked consensus genome from a virus's reads, as Viridian does",
    load: () => import("./commands/consensus/index.ts"),
  },
  {
    name: "clades",
    summary: "name each genome's clade and lineage and check its genes, as Nextclade does",
    load: () => import("./commands/clades/index.ts"),
  },
  {
    name: "spikein",
    summary: "measure viral load from spike-in standards, as SNAQ-Vsoft does",
    load: () => import("./commands/spikein/index.ts"),
  },
  {
    name: "report",
    summary: "validate, upgrade and summarise reports",
    load: () => import("./commands/report/index.ts"),
  },
  {
    name: "map",
    summary: "map reads to a small reference, as SAM or sorted BAM",
    load: () => import("./commands/map.ts"),
  },
  {
    name: "dataset",
    summary: "store, query and export aligned genomes in VCF Zarr",
    load: () => import("./commands/dataset/index.ts"),
  },
  {
    name: "trees",
    summary: "inspect, simplify, convert and export tree sequences",
    load: () => import("./commands/trees/index.ts"),
  },
  {
    name: "simulate",
    summary: "simulate a population forwards, into a tree sequence or a graph",
    load: () => import("./commands/simulate.ts"),
  },
  {
    name: "gig",
    summary: "query, convert and draw ancestry with structural variation",
    load: () => import("./commands/gig/index.ts"),
  },
  {
    name: "recmap",
    summary: "read, query, convert, check and plot recombination maps",
    load: () => import("./commands/recmap/index.ts"),
  },
  {
    name: "lineage",
    summary: "expand, compress and aggregate Pango lineages",
    load: () => import("./commands/lineage/index.ts"),
  },
  {
    name: "data",
    summary: "list primer schemes, and download data for offline use",
    load: () => import("./commands/data.ts"),
  },
  {
    name: "demo",
    summary: "make small inputs and run the commands on them",
    load: () => import("./commands/demo/index.ts"),
  },
];

export async function runCommand([name, ...rest]: readonly string[], context: Context): Promise<void> {
  const command = COMMANDS.find((entry) => entry.name === name);
  if (!command) {
    throw invalidOption(
      `unknown command ${quote(name)}`,
      `Use one of ${COMMANDS.map((entry) => entry.name).join(", ")}.`,
    );
  }
  return (await command.load()).run(rest, context, runCommand);
}
