import { VERSION } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import { isStandardOutput } from "@haplokit/io/internal/node";
import { trimFiles } from "@haplokit/trim/node";
import type { Context } from "../../context.ts";
import { jsonText } from "../../summary-text.ts";
import { parseArguments } from "./argparse.ts";
import { FLAGS, help } from "./flags.ts";
import { GivenFlags } from "./given-flags.ts";
import { toOptions } from "./to-options.ts";

export async function run(argv: string[], context: Context): Promise<void> {
  const { flags, positionals } = parseArguments(argv, FLAGS);
  context.flags = Object.values(FLAGS).flatMap(({ names }) => names);
  const given = new GivenFlags(flags);
  if (given.has("help")) return context.print(help());
  if (given.has("version")) return context.print(`${VERSION}\n`);

  const quiet = given.has("quiet");
  const style = given.text("report") ?? "full";
  if (quiet && given.has("report")) throw invalidOption("--quiet cannot be combined with --report");
  if (style !== "full" && style !== "minimal")
    throw invalidOption(`--report must be full or minimal, not ${quote(style)}`);
  const options = toOptions(given, positionals);
  const onStandardOutput = new Set(
    flags
      .filter(({ key }) => FLAGS[key].value === "FILE" && isStandardOutput(given.text(key) ?? ""))
      .map(({ key }) => key),
  );
  if (onStandardOutput.size > 1)
    throw invalidOption("only one output can go to standard output", "For both mates, use --interleaved.");
  if (given.has("debug")) context.note(jsonText(options));

  const report = await trimFiles({ ...options, ...(!quiet && context.task), commandLine: argv });
  if (quiet) return;
  const text = style === "full" ? report.text() : report.minimal();
  const isOutputTaken = !given.has("output") || onStandardOutput.size > 0;
  return isOutputTaken ? context.note(text) : context.print(text);
}
