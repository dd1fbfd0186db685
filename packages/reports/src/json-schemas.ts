import { invalidOption, quote } from "@haplokit/core/internal";
import { z } from "zod";
import { adaptersReportSchema } from "./adapters.ts";
import { cladesLineSchema, cladesReportSchema } from "./clades.ts";
import { cutadaptInfoRowSchema } from "./cutadapt/info-file.ts";
import { cutadaptReportSchema, earlyCutadaptReportSchema } from "./cutadapt/report.ts";
import { qcReportSchema } from "./qc.ts";
import { runRecordSchema } from "./run-record.ts";
import { snaqReportSchema } from "./snaq/report.ts";
import { summaryReportSchema } from "./summary/summary-report.ts";
import { viridianLogSchema } from "./viridian/log.ts";
import { viridianLog2021Schema } from "./viridian/log-2021.ts";
import { viridianQcRowSchema } from "./viridian/qc-table.ts";

const SCHEMAS = {
  adapters: [adaptersReportSchema, "The JSON of haplokit adapters"],
  clades: [cladesReportSchema, "The JSON of haplokit clades run"],
  "clades-line": [cladesLineSchema, "A line of the NDJSON of haplokit clades run"],
  cutadapt: [cutadaptReportSchema, "The JSON report of cutadapt and haplokit trim, schema 0.3"],
  "cutadapt-early": [earlyCutadaptReportSchema, "The JSON report of cutadapt, schemas 0.1 and 0.2"],
  "cutadapt-info": [cutadaptInfoRowSchema, "A row of cutadapt's info file, once read"],
  qc: [qcReportSchema, "The report of haplokit qc"],
  run: [runRecordSchema, "The run.json of haplokit run"],
  snaq: [snaqReportSchema, "The snaq.json of haplokit spikein, and SNAQ-Vsoft's CSV once read"],
  summary: [summaryReportSchema, "The JSON of haplokit report summary"],
  viridian: [viridianLogSchema, "The log of Viridian 1 and haplokit consensus"],
  "viridian-2021": [viridianLog2021Schema, "The log of Viridian Workflow in 2021"],
  "viridian-qc": [viridianQcRowSchema, "A row of Viridian's qc.tsv.gz, once read"],
} satisfies Record<string, [schema: z.ZodType, title: string]>;

export type JsonSchemaName =
  | "adapters"
  | "clades"
  | "clades-line"
  | "cutadapt"
  | "cutadapt-early"
  | "cutadapt-info"
  | "qc"
  | "run"
  | "snaq"
  | "summary"
  | "viridian"
  | "viridian-2021"
  | "viridian-qc";

export const JSON_SCHEMA_NAMES = Object.keys(SCHEMAS) as readonly JsonSchemaName[];

/** A JSON Schema of draft 2020-12. The package's `schemas` folder holds the same as files. */
export function reportJsonSchema(name: JsonSchemaName): { title: string; [keyword: string]: unknown } {
  if (!JSON_SCHEMA_NAMES.includes(name)) {
    throw invalidOption(`there is no schema ${quote(name)}`, `Use one of ${JSON_SCHEMA_NAMES.join(", ")}.`);
  }
  const [schema, title] = SCHEMAS[name];
  const { $schema, ...keywords } = z.toJSONSchema(schema, {
    // zod bounds every integer by JavaScript's safe range, which says nothing about the format.
    override({ jsonSchema }) {
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
    },
  });
  return { $schema, title, ...keywords };
}
