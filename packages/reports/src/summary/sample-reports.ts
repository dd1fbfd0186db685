import type { CutadaptReport } from "../cutadapt/report.ts";
import type { QcFile } from "../qc.ts";
import type { SnaqSample } from "../snaq/report.ts";
import type { ViridianLog } from "../viridian/log.ts";
import type { SampleNote } from "./sample-notes.ts";

/** What the reports say of one sample. */
export interface SampleReports {
  readonly sample: string;
  /** One for each lane. */
  readonly cutadapt: CutadaptReport[];
  /** One for each file of reads. */
  readonly qc: QcFile[];
  /** If the sample was run again there are several, oldest first. The same goes for `snaq`. */
  readonly viridian: ViridianLog[];
  readonly snaq: SnaqSample[];
  /** The reports' consistency warnings, as sentences. */
  readonly warnings: string[];
  readonly note: SampleNote;
}
