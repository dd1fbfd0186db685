import { HaplokitError } from "@haplokit/core";
import { isStandardInput } from "@haplokit/io/internal/node";
import type { ReportKind, ReportWarning } from "@haplokit/reports";
import { readReports } from "@haplokit/reports/node";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption, checkedInputs } from "../../output.ts";
import { examples } from "../../program.ts";
import { jsonText } from "../../summary-text.ts";
import { describeStrict, takesTables } from "../../table-flags.ts";
import { noReports, writeOutput } from "./output.ts";

type Verdict =
  | { file: string; valid: true; kind: ReportKind; version: string; warnings: readonly ReportWarning[] }
  | { file: string; valid: false; code: string; error: string };

const KINDS: readonly ReportKind[] = [
  "adapters",
  "cutadapt",
  "cutadapt-info",
  "qc",
  "run",
  "snaq",
  "summary",
  "viridian",
  "viridian-qc",
];

export function defineValidate(program: Command, context: Context): void {
  const command = takesTables(addOutputOption(program.command("validate")), "reports");
  describeStrict(command, "exit with 1 for a warning about a report too")
    .description("check reports against their schemas, and warn of figures that contradict each other")
    .argument("<reports...>", "files and folders; - is standard input")
    .option("--json", "print JSON")
    .addHelpText("after", examples("haplokit report validate log.json.gz trim.json"))
    .action(async (paths: string[], flags: { json?: boolean; output: string }) => {
      const piped = checkedInputs(...paths.filter(isStandardInput));
      const verdicts: Verdict[] = [];
      const onError = ({ file = "", code, message }: HaplokitError) =>
        verdicts.push({ file, valid: false, code, error: message });
      const { strict, ...reading } = context.reading;
      const reports = readReports(paths, { ...reading, kinds: KINDS, keepRows: false, onError });
      for await (const { file, kind, version, warnings } of reports) {
        verdicts.push({ file, valid: true, kind, version, warnings });
      }
      if (verdicts.length === 0) throw noReports(paths);
      const text = flags.json ? jsonText(verdicts) : verdicts.map(describe).join("");
      await writeOutput(context, flags.output, [...new Set([...piped, ...verdicts.map(({ file }) => file)])], text);
      const failed = verdicts.filter((verdict) => !verdict.valid || (strict && verdict.warnings.length > 0));
      if (failed.length > 0) {
        throw new HaplokitError(
          "HAPLOKIT_REPORT_CHECK_FAILED",
          `${failed.length} of ${verdicts.length} failed the check`,
        );
      }
    });
}

function describe(verdict: Verdict): string {
  if (!verdict.valid) return `${verdict.error}\n`;
  const { file, kind, version, warnings } = verdict;
  const lines = [`valid (${kind} ${version})`, ...warnings.map(({ path, message }) => `warning: ${path} ${message}`)];
  return lines.map((line) => `${file}: ${line}\n`).join("");
}
