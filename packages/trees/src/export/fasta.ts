import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { checkWhole, quote } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { type AlignmentOptions, alignments } from "../genotypes/alignments.ts";
import type { TreeSequenceBase } from "../tree-sequence-base.ts";
import { labeller, type NodeLabels } from "./labels.ts";
import type { Pieces } from "./output.ts";

export interface FastaOptions extends AlignmentOptions, TaskOptions {
  /** Bases a line, 60 by default. 0 puts each sequence on one line. */
  wrapWidth?: number;
  /** A node `u` that has no label here is `nu`. */
  nodeLabels?: NodeLabels;
}

const LINE_FEED = 10;

export function* fasta(ts: TreeSequenceBase, options: FastaOptions): Pieces {
  const { wrapWidth = 60, onProgress } = options;
  checkWhole("the line width", wrapWidth, 0);
  const rows = alignments(ts, options, { format: "FASTA", reserved: ">" });
  const labelOf = labeller(ts, options.nodeLabels);
  const names = Array.from(options.samples ?? ts.samples(), (node) => labelOf(node) || `n${node}`);
  const broken = names.find((name) => /[\r\n]/.test(name));
  if (broken) throw new HaplokitError("HAPLOKIT_BAD_LABEL", `the label ${quote(broken)} has a line break`);

  const width = wrapWidth || Infinity;
  const lines = new ByteBuilder();
  let done = 0;
  for (const { pieces } of rows) {
    yield `>${names[done]}\n`;
    let column = 0;
    for (const bases of pieces) {
      lines.clear();
      for (let start = 0; start < bases.length; ) {
        if (column === width) {
          lines.byte(LINE_FEED);
          column = 0;
        }
        const end = Math.min(bases.length, start + width - column);
        lines.bytes(bases, start, end);
        column += end - start;
        start = end;
      }
      yield lines.view();
    }
    yield "\n";
    done++;
    onProgress?.({ done, total: names.length, unit: "sequences" });
  }
}
