import { isHaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { type Graph, type Homologue, type Locus, parseLocus, readLoci } from "@haplokit/gig";
import { writeText } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { jsonList } from "../../json-list.ts";
import type { OutputFlags } from "../../output.ts";
import { integerArgument, numberArgument } from "../../program.ts";
import { takesTables } from "../../table-flags.ts";
import { graphCommand, tsvLine, withGraph } from "./files.ts";

interface Flags extends OutputFlags {
  positions?: string;
  timeCutoff?: number;
  json?: boolean;
}

const OUTPUT_HELP = `
A position gets one line for each homologue, or one line of dots if it has none.`;
const NONE = [".", ".", ".", "."];

type Lifted = Locus & { homologues: Homologue[] };

/** Those of the arguments, and those of the file. */
type Loci = Iterable<Locus>[];

function locusArgument(text: string): Locus {
  try {
    return parseLocus(text);
  } catch (error) {
    throw isHaplokitError(error) ? invalidOption(error.reason, error.hint) : error;
  }
}

function* liftEach(loci: Loci, lift: (locus: Locus) => Homologue[]): Generator<Lifted> {
  for (const list of loci) for (const locus of list) yield { ...locus, homologues: lift(locus) };
}

function warnOfAbsent(graph: Graph, node: number, loci: Loci, { task }: Context): void {
  const lengths = new Map<number, number>();
  for (const name of graph.chromosomes(node)) lengths.set(name, graph.sequenceLength(node, name));
  let absent = 0;
  for (const list of loci) {
    for (const { chromosome, position } of list) if (position >= (lengths.get(chromosome) ?? 0)) absent++;
  }
  if (absent > 0) task.onWarning?.(`node ${node} has no base at ${absent} of the positions`);
}

function* liftedLines(lifted: Iterable<Lifted>): Generator<string> {
  yield tsvLine(["chromosome", "position", "to_chromosome", "to_position", "strand", "mrca"]);
  for (const { chromosome, position, homologues } of lifted) {
    const rows = homologues.map((to) => [to.chromosome, to.position, to.isInverted ? "-" : "+", to.mrca]);
    for (const row of rows.length > 0 ? rows : [NONE]) yield tsvLine([chromosome, position, ...row]);
  }
}

export function defineLift(program: Command, context: Context): void {
  const command = graphCommand(
    program,
    "lift",
    "find the homologues in one node of positions in another",
    "ancestry.gig 0 1 1500 20000",
    "ancestry.gig 0 1 --positions variants.txt",
  );
  takesTables(command, "positions")
    .argument("<from>", "the id of the node that the positions are in", integerArgument)
    .argument("<to>", "that of the node to find them in", integerArgument)
    .argument("[position...]", "each POSITION or CHROMOSOME:POSITION, from 0")
    .option("--positions <file>", "more of them, one a line")
    .option("--time-cutoff <time>", "look at no older ancestors", numberArgument)
    .option("--json", "print JSON")
    .addHelpText("after", OUTPUT_HELP)
    .action(async (file: string, from: number, to: number, listed: string[], flags: Flags) => {
      const { positions, timeCutoff } = flags;
      if (listed.length === 0 && positions === undefined)
        throw invalidOption("no positions are given", "Write POSITION or CHROMOSOME:POSITION.");
      const loci: Loci = [listed.map(locusArgument)];
      await withGraph([file, positions], flags, context, async (graph, sink) => {
        if (positions !== undefined) loci.push(await readLoci(fileSource(positions), context.reading));
        context.clearProgress();
        const lift = (locus: Locus) => graph.lift(from, to, locus, { timeCutoff });
        // Only the first lift can be refused, and that must come before any output.
        lift({ chromosome: 0, position: 0 });
        warnOfAbsent(graph, from, loci, context);
        await writeText(sink, (flags.json ? jsonList : liftedLines)(liftEach(loci, lift)));
      });
    });
}
