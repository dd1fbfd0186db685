// For haplokit's own packages only: what writes reports, and the steps of a summary.
export { JSON_SCHEMA_NAMES, type JsonSchemaName, reportJsonSchema } from "./json-schemas.ts";
export { type SnaqAmpliconGroup, type SnaqControlGroup, snaqReport } from "./snaq/report.ts";
export { groupBySample } from "./summary/group.ts";
export { sampleNameOfReads } from "./summary/sample-names.ts";
export { readSampleNotes, readSampleRows } from "./summary/sample-notes.ts";
export type { SampleReports } from "./summary/sample-reports.ts";
export { summarizeSample, withoutBulk } from "./summary/summarize.ts";
export { parseThresholds } from "./summary/thresholds.ts";
export { VIRIDIAN_QC_COLUMNS, type ViridianQcColumn } from "./viridian/qc-table.ts";
