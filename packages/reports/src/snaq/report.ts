import { z } from "zod";
import { amount, count } from "../counts.ts";

/** Null where SNAQ-Vsoft printed `NA`. */
const figure = amount.nullable();

const sampleColumns = {
  /** The input paths, joined by `;`. */
  FASTQ_File_Name: z.string(),
  FASTQ_File_Date: z.string(),
  "SNAQ-SEQ_Analysis_Date": z.string(),
  "SNAQ-SEQ_Command_Line": z.string(),
  Viral_Load: figure,
  Median_Recombination_Rate_IS: figure,
  Median_Recombination_Rate_NT: figure,
  Median_NT_Reads_Per_Amplicon: figure,
  Median_IS_Reads_Per_Amplicon: figure,
  Median_NT_Coverage: figure,
  Median_NT_NM: figure,
  Median_IS_NM: figure,
  Median_NT_Base_Count: figure,
  Median_IS_Base_Count: figure,
  Median_NT_Bad_Reads: figure,
  Median_IS_Bad_Reads: figure,
  Unmapped_Read_Count: figure,
  "Off-Target_Read_Count": figure,
};

/** The columns that every panel has. */
export const SAMPLE_COLUMNS = Object.keys(sampleColumns);
export const TEXT_COLUMNS = SAMPLE_COLUMNS.slice(0, 4);

const AMPLICON_GROUPS = ["NR", "IR", "AA", "CV", "NX", "IX", "NN", "IN", "NB", "IB", "NBA", "IBA"] as const;
const CONTROL_GROUPS = ["Unique_CC_Count", "Fraction_CC_PASS", "%CC", "Mean_CC_Duplication_Rate"] as const;

/** Columns with one to an amplicon, such as `NR001`, or to a complexity control, such as `%CC-Amp005`. */
export const PANEL_COLUMN = new RegExp(
  `^((${AMPLICON_GROUPS.join("|")})\\d+|(${CONTROL_GROUPS.join("|")})(-Amp\\d+)?)$`,
);

const SPELLINGS = new Map(
  [...SAMPLE_COLUMNS, ...AMPLICON_GROUPS, ...CONTROL_GROUPS].map((name) => [name.toLowerCase(), name]),
);

/** A column's name as SNAQ-Vsoft spells it, whatever its case. Any other is left as it is. */
export function snaqSpelling(column: string): string {
  const name = column.toLowerCase();
  const number = /(-amp)?\d{1,15}$/.exec(name)?.[0] ?? "";
  const spelt = SPELLINGS.get(name.slice(0, name.length - number.length)) + number.replace("amp", "Amp");
  return SAMPLE_COLUMNS.includes(spelt) || PANEL_COLUMN.test(spelt) ? spelt : column;
}

export type SnaqAmpliconGroup = (typeof AMPLICON_GROUPS)[number];
export type SnaqControlGroup = (typeof CONTROL_GROUPS)[number];

/** A row of SNAQ-Vsoft's CSV, keyed by its header. */
export const snaqSampleSchema = z.looseObject(sampleColumns).and(z.looseRecord(z.string().regex(PANEL_COLUMN), figure));

export type SnaqSample = z.infer<z.ZodObject<typeof sampleColumns, z.core.$loose>>;

/** The `snaq.json` of `haplokit spikein`, which is also how SNAQ-Vsoft's CSV is read. */
export const snaqReportSchema = z.looseObject({
  tag: z.literal("haplokit spikein"),
  schemaVersion: z.tuple([z.literal(1), count]),
  samples: z.array(snaqSampleSchema as z.ZodType<SnaqSample>),
});

export type SnaqReport = z.infer<typeof snaqReportSchema>;

export function snaqReport(samples: SnaqSample[]): SnaqReport {
  return { tag: "haplokit spikein", schemaVersion: [1, 0], samples };
}

export interface SnaqAmplicon {
  /** The number in its columns' names, such as `001`. */
  readonly amplicon: string;
  readonly nativeReads: number | null;
  readonly standardReads: number | null;
  /** Copies of native template in the sample. */
  readonly abundance: number | null;
  /** Native templates that were sequenced. */
  readonly coverage: number | null;
}

/** The columns `NR`, `IR`, `AA` and `CV` of a row, by amplicon. */
export function snaqAmplicons(sample: SnaqSample): SnaqAmplicon[] {
  const amplicons = Object.keys(sample).flatMap((column) => /^NR(\d+)$/.exec(column)?.[1] ?? []);
  return amplicons.map((amplicon) => {
    const value = (group: SnaqAmpliconGroup) => (sample[group + amplicon] ?? null) as number | null;
    return {
      amplicon,
      nativeReads: value("NR"),
      standardReads: value("IR"),
      abundance: value("AA"),
      coverage: value("CV"),
    };
  });
}
