import { writeText } from "@haplokit/io";
import type { TreeSequence } from "@haplokit/trees";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import type { OutputFlags } from "../../output.ts";
import { fileCommand, withTreeSequence } from "./files.ts";

function* lines(ts: TreeSequence, asJson?: boolean): Generator<string> {
  for (const tree of ts.trees()) {
    const { index, interval, roots, numEdges } = tree;
    const rootTime =
      roots.length === 0 ? null : roots.reduce((oldest, root) => Math.max(oldest, tree.time(root)), -Infinity);
    const row = { index, ...interval, numRoots: roots.length, numEdges, numSites: tree.sites().length, rootTime };
    if (index === 0 && !asJson) yield "index\tleft\tright\troots\tedges\tsites\troot_time\n";
    yield `${asJson ? JSON.stringify(row) : Object.values(row).join("\t")}\n`;
  }
}

export function defineTrees(program: Command, context: Context): void {
  fileCommand(program, "trees", "list each tree's interval, counts and oldest root time", "chr22.trees")
    .option("--json", "print a JSON object a line")
    .action((file: string, flags: OutputFlags & { json?: boolean }) =>
      withTreeSequence([file], flags, context, (ts, sink) => writeText(sink, lines(ts, flags.json))),
    );
}
