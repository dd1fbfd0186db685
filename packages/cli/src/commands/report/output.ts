import { HaplokitError } from "@haplokit/core";
import { writeText } from "@haplokit/io";
import { writeFiles } from "@haplokit/io/node";
import type { Context } from "../../context.ts";

/** `inputs` must list the reports found in folders too, so that none is overwritten. */
export function writeOutput(context: Context, output: string, inputs: readonly string[], text: string): Promise<void> {
  context.clearProgress();
  return writeFiles({ inputs }, async (outputs) => writeText(await outputs.open(output), text));
}

export const noReports = (paths: readonly string[]): HaplokitError =>
  new HaplokitError("HAPLOKIT_REPORT_NONE", `found no report of a sample in ${paths.join(", ")}`);
