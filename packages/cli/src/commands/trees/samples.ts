import { writeText } from "@haplokit/io";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import type { OutputFlags } from "../../output.ts";
import { idsArgument, numberArgument } from "../../program.ts";
import { fileCommand, withTreeSequence } from "./files.ts";
import { WHERE_HELP, whereOption } from "./selection.ts";

interface Flags extends OutputFlags {
  where?: string[];
  population?: number[];
  minTime?: number;
  maxTime?: number;
  json?: boolean;
}

export function defineSamples(program: Command, context: Context): void {
  fileCommand(
    program,
    "samples",
    "list the ids of sample nodes, chosen by metadata",
    "humans.tsz --where population.name=Yoruba --where individual.sex=F",
    `sars-cov-2.tsz --where "starts_with(node.pango, 'BA.2')"`,
  )
    .addOption(whereOption())
    .option("--population <ids>", "only in these populations, as in 0-2,5", idsArgument)
    .option("--min-time <time>", "only from this time back", numberArgument)
    .option("--max-time <time>", "only younger than this", numberArgument)
    .option("--json", "print a JSON list")
    .addHelpText("after", WHERE_HELP)
    .action(async (file: string, flags: Flags) => {
      const { population, minTime = -Infinity, maxTime = Infinity } = flags;
      await withTreeSequence([file], flags, context, async (ts, sink) => {
        const among = await ts.samplesWhere(flags.where ?? [], context.task);
        const samples = Array.from(ts.samples({ among, population, time: [minTime, maxTime] }));
        if (samples.length === 0) context.task.onWarning?.(`none of the ${ts.numSamples} samples match`);
        return writeText(sink, flags.json ? `${JSON.stringify(samples)}\n` : samples.map((id) => `${id}\n`));
      });
    });
}
