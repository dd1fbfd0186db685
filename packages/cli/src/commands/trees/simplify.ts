import { HaplokitError } from "@haplokit/core";
import { writeText } from "@haplokit/io";
import { writeFiles } from "@haplokit/io/node";
import type { SimplifyOptions } from "@haplokit/tables";
import { readTreeSequenceFile } from "@haplokit/trees/node";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { aboutFile } from "../../file-errors.ts";
import { type OutputFlags, refuseTerminal, suffixOf } from "../../output.ts";
import { idsArgument } from "../../program.ts";
import { fileCommand } from "./files.ts";
import { WHERE_HELP, whereOption } from "./selection.ts";

interface Flags extends OutputFlags, SimplifyOptions {
  samples?: number[];
  where?: string[];
  nodeMap?: string;
}

function* nodeMapLines(nodeMap: Int32Array): Generator<string> {
  yield "old\tnew\n";
  for (const [old, id] of nodeMap.entries()) yield `${old}\t${id}\n`;
}

export function defineSimplify(program: Command, context: Context): void {
  fileCommand(
    program,
    "simplify",
    "keep only the history of some samples",
    "chr22.trees --samples 0-9 -o ten.trees",
    "humans.tsz --where population.name=Yoruba -o yoruba.tsz --node-map ids.tsv",
  )
    .option("--samples <ids>", "the nodes to keep, in order, as in 0-9,15 (default: all samples)", idsArgument)
    .addOption(whereOption().conflicts("samples"))
    .option("--node-map <file>", "also write each old node's new id")
    .option("--keep-unary", "keep nodes that have one child")
    .option("--keep-unary-in-individuals", "keep those if they belong to an individual")
    .option("--keep-input-roots", "keep the roots above the samples' common ancestors")
    .option("--reduce-to-site-topology", "keep only the trees that have sites")
    .option("--no-filter-nodes", "keep every node, with its id")
    .option("--no-filter-sites", "keep sites that have no mutations left")
    .option("--no-filter-individuals", "keep individuals that have no nodes left")
    .option("--no-filter-populations", "keep populations that have no nodes left")
    .option("--no-update-sample-flags", "leave the nodes' flags as they are")
    .addHelpText("after", WHERE_HELP)
    .action(async (file: string, flags: Flags) => {
      const { output, samples: listed, where, nodeMap: mapFile, ...options } = flags;
      refuseTerminal(flags);
      await writeFiles({ inputs: [file] }, async (outputs) => {
        const sink = await outputs.open(output);
        const mapSink = mapFile === undefined ? undefined : await outputs.open(mapFile);
        const ts = await readTreeSequenceFile(file, context.task);
        const samples = listed ?? (await ts.samplesWhere(where ?? [], context.task));
        if (samples.length === 0) throw new HaplokitError("HAPLOKIT_NO_SAMPLES", "no samples are chosen");
        const tables = ts.dumpTables();
        const nodeMap = tables.simplify(samples, options);
        tables.buildIndex();
        await tables.dump(sink, { ...context.task, format: suffixOf(output) === "tsz" ? "tsz" : "trees" });
        if (mapSink) await writeText(mapSink, nodeMapLines(nodeMap));
      }).catch((error) => {
        throw aboutFile(error, file);
      });
    });
}
