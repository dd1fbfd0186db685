import type { Suite } from "../suite.ts";
import { exportCalls } from "./trees/export.ts";
import { genotypeCalls } from "./trees/genotypes.ts";
import { loadCalls } from "./trees/load.ts";
import { metadataCalls } from "./trees/metadata.ts";
import { statsCalls } from "./trees/stats.ts";
import { tableCalls } from "./trees/tables.ts";
import { topologyCalls } from "./trees/topology.ts";
import { treeCalls } from "./trees/tree.ts";

export const calls: Suite = {
  ...loadCalls,
  ...tableCalls,
  ...metadataCalls,
  ...treeCalls,
  ...topologyCalls,
  ...genotypeCalls,
  ...exportCalls,
  ...statsCalls,
};
