// The options that choose samples and sites.
import { invalidOption } from "@haplokit/core/internal";
import { type Dataset, type GenomeRange, readSampleIds } from "@haplokit/dataset";
import { fileSource } from "@haplokit/io/node";
import { type Command, InvalidArgumentError } from "commander";
import type { Context } from "../../context.ts";
import { listArgument } from "../../program.ts";
import { takesTables } from "../../table-flags.ts";

export interface SampleFlags {
  samples?: string[];
  samplesFile?: string;
  where?: string[];
}

export function addSampleOptions(command: Command): Command {
  return takesTables(command, "samplesFile", "groups")
    .optionsGroup("Samples:")
    .option("--samples <ids>", "these samples, in this order", listArgument)
    .option("--samples-file <file>", "more samples, one id a line")
    .option(
      "--where <condition>",
      "only where a field is =, !=, <, <=, > or >= a value. Repeat it to require all; several = on one field allow any",
      (condition, earlier: string[] = []) => [...earlier, condition],
    );
}

export function addRegionOption(command: Command): Command {
  return command
    .optionsGroup("Sites:")
    .option("--region <from-to>", "genome positions, from 1 and with both ends", (text): GenomeRange => {
      const [, from, to] = /^(\d+)(?:-|\.\.)(\d+)$/.exec(text.replaceAll(",", "")) ?? [];
      if (!from) throw new InvalidArgumentError("It must be like 21563-25384.");
      return { from: Number(from), to: Number(to) };
    });
}

async function listedSamples({ samples, samplesFile }: SampleFlags, context: Context): Promise<string[] | undefined> {
  if (samples?.length === 0) throw invalidOption("--samples lists no sample");
  if (samplesFile === undefined) return samples;
  return [...(samples ?? []), ...(await readSampleIds(fileSource(samplesFile), context.reading))];
}

/** The ids that the flags choose, or undefined for all. */
export async function chosenSamples(
  dataset: Dataset,
  flags: SampleFlags,
  context: Context,
): Promise<string[] | undefined> {
  const listed = await listedSamples(flags, context);
  const { where } = flags;
  if (!where) return listed;
  const chosen = await dataset.samplesWhere(where, { ...context.task, samples: listed });
  if (chosen.length === 0) context.task.onWarning?.("no sample meets --where");
  return chosen;
}
