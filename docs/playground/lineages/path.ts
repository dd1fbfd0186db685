import type { DateOrder } from "@haplokit/io";
import { field, liveForm, select, textInput } from "../page/controls.ts";
import { facts, folded } from "../page/dom.ts";
import { formatCount, sum } from "../page/numbers.ts";
import type { Path } from "../page/path.ts";
import { Step } from "../page/step.ts";
import { groupSteps } from "./group-steps.ts";
import type * as jobs from "./jobs.ts";

export const lineagesPath: Path<"table" | "key"> = {
  id: "lineages",
  title: "Lineages",
  about: "Gather Pango lineages into groups, and see their shares over time",
  example: "Forty weeks of an invented epidemic. C and D are aliases, and XA is a recombinant.",
  slots: {
    table: {
      label: "Lineage table",
      hint: "CSV, TSV or .xlsx from pangolin or Nextclade, or any with a column of lineages",
    },
    key: {
      label: "Alias key",
      hint: "alias_key.json; for SARS-CoV-2, from cov-lineages/pango-designation",
      names: /\.json(\.\w+)?$/i,
    },
  },
  views: [
    {
      needs: ["table", "key"],
      waiting: "Both the table and the alias key are needed.",
      render({ table: [table], key: [key] }, runner) {
        const virus = select<jobs.Source["virus"]>({ "sars-cov-2": "SARS-CoV-2", mpox: "mpox", rsv: "RSV" });
        const [column, dateColumn] = ["lineages", "dates"].map((kind) =>
          textInput({ placeholder: `of ${kind}; found by name` }),
        );
        const encoding = textInput({ placeholder: "such as windows-1250" });
        const worksheet = textInput({ placeholder: "of a workbook; the first" });
        const headerLine = textInput({ placeholder: "detected" });
        const dateOrder = select<DateOrder | "">({ "": "Detect", dmy: "dmy: day first", mdy: "mdy: month first" });
        const options = liveForm(
          read,
          field("Naming rules", virus),
          field("Column", column),
          field("Date column", dateColumn),
          field("Date order", dateOrder),
          field("Worksheet", worksheet),
          field("Header line", headerLine),
          field("Encoding", encoding),
        );
        const step = new Step<typeof jobs>(runner, "Summary", folded("Options for reading", options));
        function read(): void {
          step.start(async (run) => {
            const source = {
              table,
              key,
              virus: virus.value,
              column: column.value.trim() || undefined,
              dateColumn: dateColumn.value.trim() || undefined,
              dateOrder: dateOrder.value || undefined,
              worksheet: worksheet.value.trim() || undefined,
              headerLine: headerLine.value.trim() ? Number(headerLine.value) : undefined,
              encoding: encoding.value.trim() || undefined,
            };
            const survey = await run("Reading", "survey", source);
            const figures = facts({
              "Rows with a lineage": formatCount(sum([...survey.tally.values()])),
              "Different lineages": formatCount(survey.tally.size),
            });
            return [figures, ...groupSteps(source, survey, runner)];
          });
        }
        read();
        return [step.element];
      },
    },
  ],
};
