import type { Graph, MrcaOptions, MrcaRegion, Segment } from "@haplokit/gig";
import { writeText } from "@haplokit/io";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { jsonList } from "../../json-list.ts";
import type { OutputFlags } from "../../output.ts";
import { idsArgument, integerArgument, numberArgument } from "../../program.ts";
import { graphCommand, tsvLine, withGraph } from "./files.ts";

const OUTPUT_HELP = `
Each line is a stretch of an ancestor, 0-based and half-open, and its copies in
u and v as CHROMOSOME:LEFT-RIGHT. In an inverted copy LEFT is above RIGHT.`;

const spell = (segments: Segment[]): string =>
  segments.map(({ chromosome, left, right }) => `${chromosome}:${left}-${right}`).join(",");

function* regionLines(regions: MrcaRegion[]): Generator<string> {
  yield tsvLine(["mrca", "chromosome", "left", "right", "u", "v"]);
  for (const { mrca, chromosome, left, right, u, v } of regions) {
    yield tsvLine([mrca, chromosome, left, right, spell(u), spell(v)]);
  }
}

function warnOfAbsent(graph: Graph, node: number, chosen: Iterable<number> | undefined, { task }: Context): void {
  const present = new Set(graph.chromosomes(node));
  const absent = [...(chosen ?? [])].find((chromosome) => !present.has(chromosome));
  if (absent !== undefined) task.onWarning?.(`node ${node} has no chromosome ${absent}`);
}

export function defineMrca(program: Command, context: Context): void {
  graphCommand(program, "mrca", "list two nodes' regions of most recent common ancestry", "ancestry.gig 0 1")
    .argument("<u>", "a node's id", integerArgument)
    .argument("<v>", "another's", integerArgument)
    .option("--u-chromosomes <ids>", "follow only these chromosomes of u, as in 0-2,5", idsArgument)
    .option("--v-chromosomes <ids>", "the same for v", idsArgument)
    .option("--time-cutoff <time>", "look at no older ancestors", numberArgument)
    .option("--json", "print JSON")
    .addHelpText("after", OUTPUT_HELP)
    .action((file: string, u: number, v: number, flags: OutputFlags & MrcaOptions & { json?: boolean }) =>
      withGraph([file], flags, context, (graph, sink) => {
        const regions = graph.findMrcaRegions(u, v, flags);
        warnOfAbsent(graph, u, flags.uChromosomes, context);
        warnOfAbsent(graph, v, flags.vChromosomes, context);
        return writeText(sink, (flags.json ? jsonList : regionLines)(regions));
      }),
    );
}
