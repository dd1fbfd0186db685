import type { FastaOptions, NewickOptions, NexusOptions, VcfOptions } from "@haplokit/trees";
import type { Suite } from "../../suite.ts";
import { onTree, onTreeSequence } from "./inputs.ts";

export const exportCalls: Suite = {
  "tree.asNewick": onTree<NewickOptions & { root?: number }>((tree, options) => tree.asNewick(options)),
  asNexus: onTreeSequence<NexusOptions>((ts, options) => ts.asNexus(options)),
  asFasta: onTreeSequence<FastaOptions>((ts, options) => ts.asFasta(options)),
  asVcf: onTreeSequence<VcfOptions>((ts, options) => ts.asVcf(options).replace(/^##source=.*/m, "##source=")),
};
