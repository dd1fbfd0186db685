import { HaplokitError } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import type { Homologue, Locus } from "@haplokit/gig";
import { readLines, writeText } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal";
import { fileSource } from "@haplokit/io/node";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { integerArgument, numberArgument } from "../../program.ts";
import { jsonText } from "../../summary-text.ts";
import { type GraphFlags, graphCommand, tsvLine, withGraph } from "./files.ts";

interface Flags extends GraphFlags {
  timeCutoff?: number;
  json?: boolean;
}

const OUTPUT_HELP = `
A position gets one line for each homologue, or one line of dots if it has none.`;
const LOCUS_HINT = "Write POSITION or CHROMOSOME:POSITION, in whole numbers from 0.";
const NONE = [".", ".", ".", "."];

function parseLocus(text: string): Locus | undefined {
  const [, , chromosome = 0, position] = /^("?)(?:(\d+):)?(\d+)\1$/.exec(text.trim()) ?? [];
  const locus = { chromosome: Number(chromosome), position: Number(position) };
  return Object.values(locus).every(Number.isSafeInteger) ? locus : undefined;
}

function locusArgument(text: string): Locus {
  const locus = parseLocus(text);
  if (!locus) throw invalidOption(`${quote(text)} is not a position`, LOCUS_HINT);
  return locus;
}

async function readLoci(path: string, { task }: Context): Promise<Locus[]> {
  const source = fileSource(path);
  return (await readLines(source, task)).flatMap((text, i) => {
    const locus = /^\s*(#|$)/.test(text) ? [] : parseLocus(text);
    if (locus) return locus;
    const place = { file: inputName(source), line: i + 1, hint: LOCUS_HINT };
    throw new HaplokitError("HAPLOKIT_BAD_POSITION", `${quote(text)} is not a position`, place);
  });
}

function* liftedLines(lifted: (Locus & { homologues: Homologue[] })[]): Generator<string> {
  yield tsvLine(["chromosome", "position", "to_chromosome", "to_position", "strand", "mrca"]);
  for (const { chromosome, position, homologues } of lifted) {
    const rows = homologues.map((to) => [to.chromosome, to.position, to.isInverted ? "-" : "+", to.mrca]);
    for (const row of rows.length > 0 ? rows : [NONE]) yield tsvLine([chromosome, position, ...row]);
  }
}

export function defineLift(program: Command, context: Context): void {
  graphCommand(
    program,
    "lift",
    "find the homologues in one node of positions in another",
    "ancestry.gig 0 1 1500 20000",
    "ancestry.gig 0 1 --positions variants.txt",
  )
    .argument("<from>", "the id of the node that the positions are in", integerArgument)
    .argument("<to>", "that of the node to find them in", integerArgument)
    .argument("[positions...]", "each POSITION or CHROMOSOME:POSITION, from 0")
    .option("--positions <file>", "more of them, one a line")
    .option("--time-cutoff <time>", "look at no older ancestors", numberArgument)
    .option("--json", "print JSON")
    .addHelpText("after", OUTPUT_HELP)
    .action(async (file: string, from: number, to: number, listed: string[], flags: Flags) => {
      const given = listed.map(locusArgument);
      const { positions, timeCutoff } = flags;
      if (given.length === 0 && positions === undefined) throw invalidOption("no positions are given", LOCUS_HINT);
      if (file === "-" && positions === "-") throw invalidOption("only one file can be standard input");
      await withGraph(file, flags, context, async (graph, sink) => {
        graph.nodes.checkId(to);
        const loci = positions === undefined ? given : given.concat(await readLoci(positions, context));
        const lifted = loci.map((locus) => ({ ...locus, homologues: graph.lift(from, to, locus, { timeCutoff }) }));
        const lengths = new Map(graph.chromosomes(from).map((name) => [name, graph.sequenceLength(from, name)]));
        const beyond = loci.filter(({ chromosome, position }) => position >= (lengths.get(chromosome) ?? 0)).length;
        if (beyond > 0) context.task.onWarning?.(`node ${from} has no base at ${beyond} of the positions`);
        await writeText(sink, (flags.json ? jsonText : liftedLines)(lifted));
      });
    });
}
