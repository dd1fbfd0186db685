import type { Context } from "./context.ts";

export interface CommandModule {
  /** `argv` holds what follows the command's name. */
  run(argv: string[], context: Context): Promise<void>;
}

interface CommandEntry {
  name: string;
  summary: string;
  /** A command's packages load only when it runs. */
  load(): Promise<CommandModule>;
}

export const COMMANDS: readonly CommandEntry[] = [
  {
    name: "trees",
    summary: "inspect, simplify, convert and export tree sequences",
    load: () => import("./commands/trees/index.ts"),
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
];
