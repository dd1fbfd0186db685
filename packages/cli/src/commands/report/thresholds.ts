import { isHaplokitError } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import { readBytes, readText } from "@haplokit/io";
import { parseJson } from "@haplokit/io/internal/text";
import { fileSource } from "@haplokit/io/node";
import type { Metric, Thresholds } from "@haplokit/reports";
import { parseThresholds } from "@haplokit/reports/internal";
import type { Command } from "commander";
import { listArgument } from "../../program.ts";

const MAX_FILE_BYTES = 1 << 20;

export interface ThresholdFlags {
  thresholds?: string;
  warn?: string[];
  fail?: string[];
}

export function addThresholdOptions(command: Command): Command {
  return command
    .option("--thresholds <file>", 'limits as JSON, such as {"nPercent": {"warnAbove": 5, "failAbove": 20}}')
    .option("--warn <rules>", "when to warn, such as 'nPercent>5'; 'nPercent>none' lifts a limit", listArgument)
    .option("--fail <rules>", "when to fail, such as 'meanDepth<100,viralLoad<50'", listArgument);
}

/** Rules on the command line are laid over the file's. */
export async function thresholdsOf(flags: ThresholdFlags): Promise<Thresholds> {
  const thresholds = flags.thresholds === undefined ? {} : await readThresholds(flags.thresholds);
  for (const status of ["warn", "fail"] as const) {
    for (const rule of flags[status] ?? []) {
      const [, metric, side, limit] = /^(\w+)\s*([<>])\s*(\S+)$/.exec(rule) ?? [];
      if (!metric || (limit !== "none" && !Number.isFinite(Number(limit)))) {
        throw invalidOption(`--${status} cannot take ${quote(rule)}`, "Write a rule as 'nPercent>5', in quotes.");
      }
      const limits = { [status + (side === "<" ? "Below" : "Above")]: limit === "none" ? null : Number(limit) };
      parseThresholds({ [metric]: limits });
      thresholds[metric as Metric] = { ...thresholds[metric as Metric], ...limits };
    }
  }
  return thresholds;
}

async function readThresholds(file: string): Promise<Thresholds> {
  const source = fileSource(file);
  const text = await readText(await readBytes(source, { maxBytes: MAX_FILE_BYTES }), { name: source.name });
  try {
    return parseThresholds(parseJson(text, "HAPLOKIT_INVALID_OPTION"));
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file: source.name }) : error;
  }
}
