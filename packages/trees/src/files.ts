// Tree sequences in and out, spelt as in every package: readX(input, options) and writeX(value, sink, options).
import type { Input, Sink } from "@haplokit/io";
import type { DumpOptions, LoadOptions } from "@haplokit/tables";
import type { FastaOptions } from "./export/fasta.ts";
import type { NewickFileOptions } from "./export/newick.ts";
import type { NexusOptions } from "./export/nexus.ts";
import type { VcfOptions } from "./export/vcf.ts";
import { TreeSequence } from "./tree-sequence.ts";

/** Reads a .trees or .tsz file, told apart by content, and checks it. */
export function readTreeSequence(input: Input, options?: LoadOptions): Promise<TreeSequence> {
  return TreeSequence.load(input, options);
}

/** Writes a .trees file, or with `format` a .tsz file. */
export function writeTreeSequence(ts: TreeSequence, sink: Sink, options?: DumpOptions): Promise<void> {
  return ts.dump(sink, options);
}

/** Writes a tree a line. */
export function writeNewick(ts: TreeSequence, sink: Sink, options?: NewickFileOptions): Promise<void> {
  return ts.writeNewick(sink, options);
}

/** Writes the trees, and the samples' alignments if there are sites. */
export function writeNexus(ts: TreeSequence, sink: Sink, options?: NexusOptions): Promise<void> {
  return ts.writeNexus(sink, options);
}

/** Writes the samples' genotypes, a site a line. */
export function writeVcf(ts: TreeSequence, sink: Sink, options?: VcfOptions): Promise<void> {
  return ts.writeVcf(sink, options);
}

/** Writes each sample's alignment. */
export function writeFasta(ts: TreeSequence, sink: Sink, options?: FastaOptions): Promise<void> {
  return ts.writeFasta(sink, options);
}
