import { HaplokitError, isHaplokitError, type TaskOptions } from "@haplokit/core";
import { dashboardHtml, describeSamples } from "@haplokit/dashboard";
import { withoutCompressionSuffix } from "@haplokit/io/internal/files";
import { formatSummaries, type ParsedReport, readReport } from "@haplokit/reports";

export { example } from "./example.ts";

const KINDS = ["cutadapt", "qc", "viridian", "snaq"] as const;
const UNKNOWN = "HAPLOKIT_REPORT_UNKNOWN";
/** In a folder, other files are not worth opening. */
const REPORT_NAME = /\.(json|csv)$/i;

const plainName = ({ name }: File) => withoutCompressionSuffix(name);

export async function dashboard(files: File[], task: TaskOptions) {
  const isQcTable = (file: File) => plainName(file).endsWith("qc.tsv");
  const qcTables = new Map(files.filter(isQcTable).map((file) => [plainName(file), file]));
  const faults: HaplokitError[] = [];

  async function* reports(): AsyncGenerator<ParsedReport> {
    for (const [done, file] of files.entries()) {
      task.onProgress?.({ done, total: files.length, unit: "files" });
      const isInFolder = file.name.includes("/");
      if (isQcTable(file) || (isInFolder && !REPORT_NAME.test(plainName(file)))) continue;
      try {
        yield await readReport(file, { kinds: KINDS });
      } catch (error) {
        if (!isHaplokitError(error)) throw error;
        if (error.code !== UNKNOWN) faults.push(error);
        else if (!isInFolder) faults.push(new HaplokitError(UNKNOWN, "this is not a report", { file: file.name }));
      }
    }
  }
  const samples = await describeSamples(reports(), {
    onWarning: task.onWarning,
    qcTableOf: (log) => qcTables.get(withoutCompressionSuffix(log).replace(/log\.json$/, "qc.tsv")),
  });
  if (samples.length === 0) {
    const hint = "Give the JSON of cutadapt, Viridian or haplokit, or the CSV of SNAQ-Vsoft.";
    throw faults[0]?.at({ hint }) ?? new HaplokitError(UNKNOWN, "There is no report here", { hint });
  }
  for (const { message } of faults) task.onWarning?.(`left out ${message}`);
  const html = dashboardHtml(samples);
  const summaries = samples.map(({ summary }) => summary);
  return {
    html,
    files: [new File([html], "report.html"), new File([formatSummaries(summaries, "tsv")], "summary.tsv")],
  };
}
