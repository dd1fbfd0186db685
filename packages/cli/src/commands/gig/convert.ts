import { invalidOption } from "@haplokit/core/internal";
import { type Graph, GraphTables } from "@haplokit/gig";
import { writeText } from "@haplokit/io";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { type OutputFlags, refuseTerminal, suffixOf } from "../../output.ts";
import { idsArgument, integerArgument, numberArgument } from "../../program.ts";
import { asGraphTables, graphCommand, tsvLine, withTables } from "./files.ts";

const FORMATS = ["gig", "trees", "tsz", "tsv"] as const;
type Format = (typeof FORMATS)[number];

interface Flags extends OutputFlags {
  to?: Format;
  chromosome?: number;
  sequenceLength?: number;
  decapitate?: number;
  sampleResolve?: boolean;
  simplify?: boolean;
  samples?: number[];
  keepInputRoots?: boolean;
  removeUnusedNodes?: boolean;
}

function formatOf(flags: Flags): Format {
  const format = flags.to ?? FORMATS.find((name) => name === suffixOf(flags.output));
  if (!format) {
    throw invalidOption(
      "the output's name does not say its format",
      "End it in .gig, .trees, .tsz or .tsv, or use --to.",
    );
  }
  if (format !== "tsv") refuseTerminal(flags);
  if (flags.sequenceLength !== undefined && (format === "gig" || format === "tsv")) {
    throw invalidOption("--sequence-length is only for writing a tree sequence");
  }
  return format;
}

/** Simplifying comes first, while the ids given for it are still the file's. */
function edit(tables: GraphTables, flags: Flags): void {
  if (flags.simplify) tables.simplify(flags.samples, { keepInputRoots: flags.keepInputRoots });
  if (flags.decapitate !== undefined) tables.decapitate(flags.decapitate);
  if (flags.sampleResolve) tables.sampleResolve();
  if (flags.removeUnusedNodes) tables.removeUnusedNodes();
}

function* iedgeLines({ iedges }: Graph): Generator<string> {
  const { metadata: _bytes, metadataOffset: _offsets, ...columns } = iedges.columns();
  yield tsvLine(["id", ...Object.keys(columns).map((name) => name.replace(/[A-Z]/, "_$&").toLowerCase())]);
  const arrays = Object.values(columns);
  for (let row = 0; row < iedges.numRows; row++) yield tsvLine([row, ...arrays.map((column) => column[row])]);
}

export function defineConvert(program: Command, context: Context): void {
  graphCommand(
    program,
    "convert",
    "convert between graphs and tree sequences, prune a graph, or list its iedges",
    "chr22.trees -o chr22.gig",
    "ancestry.gig --samples 0-3 --keep-input-roots -o four.gig",
    "ancestry.gig --to tsv",
  )
    .addOption(new Option("--to <format>", "the format to write (default: by the output's name)").choices(FORMATS))
    .option("--chromosome <n>", "the chromosome that a tree sequence becomes (default: 0)", integerArgument)
    .option("--sequence-length <bases>", "of the tree sequence to write (default: the highest end)", numberArgument)
    .option("--simplify", "keep only the samples and the ancestors in which their lineages meet")
    .addOption(
      new Option("--samples <ids>", "simplify to these nodes, as in 0-9,15")
        .argParser(idsArgument)
        .implies({ simplify: true }),
    )
    .addOption(new Option("--keep-input-roots", "simplify, but keep the oldest ancestors").implies({ simplify: true }))
    .option("--decapitate <time>", "keep only the nodes younger than this", numberArgument)
    .option("--sample-resolve", "cut iedges down to what reaches a sample")
    .option("--remove-unused-nodes", "remove nodes that are neither samples nor in an iedge")
    .action(async (file: string, flags: Flags) => {
      const format = formatOf(flags);
      await withTables([file], flags, context, async (source, sink) => {
        const isGraph = source instanceof GraphTables;
        if (isGraph && flags.chromosome !== undefined) {
          throw invalidOption("--chromosome is only for reading a tree sequence");
        }
        const tables = asGraphTables(source, { chromosome: flags.chromosome, onWarning: context.task.onWarning });
        edit(tables, flags);
        const graph = tables.graph();
        if (format === "gig") return graph.dump(sink);
        if (format === "tsv") return writeText(sink, iedgeLines(graph));
        const sequenceLength = flags.sequenceLength ?? (isGraph ? undefined : source.sequenceLength);
        return graph.toTreeSequence({ sequenceLength }).dump(sink, { ...context.task, format });
      });
    });
}
