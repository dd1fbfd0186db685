import { HaplokitError } from "@haplokit/core";
import { writeText } from "@haplokit/io";
import type { Context } from "../../context.ts";
import { withOutput } from "../../output.ts";

/** `inputs` must list the reports found in folders too, so that none is overwritten. */
export function writeOutput(context: Context, output: string, inputs: readonly string[], text: string): Promise<void> {
  context.clearProgress();
  return withOutput({ output }, inputs, (sink) => writeText(sink, text));
}

export const noReports = (paths: readonly string[]): HaplokitError =>
  new HaplokitError("HAPLOKIT_REPORT_NONE", `found no report of a sample in ${paths.join(", ")}`);
