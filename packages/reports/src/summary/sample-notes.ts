import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import type { DateOrder, Input, Table, TableReadOptions } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { DateColumn, type PartialDate, refuseWideRow, withTable } from "@haplokit/io/internal/table";

export type Control = "negative" | "positive";

/** What is known of a sample besides its reports. */
export interface SampleNote {
  /** As `2024-01-31`, `2024-01` or `2024`. */
  date?: string;
  /** `false` says that it is none. Left out, a name such as `NTC` or `blank` makes it a negative control. */
  control?: Control | false;
  /** Why it could not be processed. It fails the sample. */
  error?: string;
}

export interface NoteOptions extends TableReadOptions {
  /** Needed only if the dates all read both ways, as `01/02/2024` does. */
  dateOrder?: DateOrder;
}

/** A row of a table of samples. */
export interface SampleRow {
  sample: string;
  note: SampleNote;
  line: number;
  /** The trimmed cells of the other columns that were asked for. Undefined where the table lacks the column. */
  cells: (string | undefined)[];
}

const SAMPLE_COLUMNS = ["sample", "sample_id", "sample_name"];
const DATE_COLUMNS = ["date", "collection_date", "sample_date"];
const MAX_ROWS = 2_000_000;

const CONTROLS: [RegExp, Control | false][] = [
  [/^(|no?|none|false|0|n\/?a|-|sample)$/, false],
  [/^(neg|negative|ntc|nc|blank|water|y|yes|true|1|x)$/, "negative"],
  [/^(pos|positive|ptc|pc)$/, "positive"],
];

/**
 * The rows of a sample sheet: a table with the column `sample`, and optionally `date` and `control`.
 * Each item of `columns` lists the names that one more column may have.
 */
export function readSampleRows(
  input: Input,
  { columns = [], ...options }: NoteOptions & { columns?: readonly (readonly string[])[] } = {},
): Promise<SampleRow[]> {
  return withTable(input, { ...options, header: SAMPLE_COLUMNS }, async (table) => {
    const sample = table.column(...SAMPLE_COLUMNS);
    const [date, control] = [table.findColumn(...DATE_COLUMNS), table.findColumn("control")];
    const others = columns.map((names) => table.findColumn(...names));
    const dates = date === undefined ? undefined : new DateColumn(table, date, { order: options.dateOrder });
    const found: SampleRow[] = [];
    const dateIds: number[] = [];
    for await (const rows of table) {
      for (let row = 0; row < rows.count; row++) {
        if (found.length >= MAX_ROWS)
          throw tooLarge("the sheet", MAX_ROWS, "rows", { file: table.name, line: rows.line(row) });
        refuseWideRow(table, rows, row);
        if (dates) dateIds.push(dates.add(rows, row));
        found.push({
          sample: rows.cell(row, sample).trim(),
          note: control === undefined ? {} : { control: controlOf(rows.cell(row, control), table, rows.line(row)) },
          line: rows.line(row),
          cells: others.map((column) => (column === undefined ? undefined : rows.cell(row, column).trim())),
        });
      }
    }
    const resolved = dates?.resolve() ?? [];
    for (const [row, id] of dateIds.entries()) found[row].note.date = formatDate(resolved[id]);
    return found;
  });
}

/** The notes of a sheet by sample. A sample's later lanes may leave their cells empty, but must not contradict. */
export async function readSampleNotes(input: Input, options: NoteOptions = {}): Promise<Map<string, SampleNote>> {
  const notes = new Map<string, SampleNote>();
  for (const { sample, note, line } of await readSampleRows(input, options)) {
    const earlier = notes.get(sample) ?? {};
    const differing = (["date", "control"] as const).find(
      (key) => earlier[key] && note[key] && earlier[key] !== note[key],
    );
    if (differing) {
      const reason = `the sample ${quote(sample)} comes again with another ${differing}`;
      throw new HaplokitError("HAPLOKIT_SHEET_INVALID", reason, { file: options.name ?? inputName(input), line });
    }
    notes.set(sample, { ...note, ...Object.fromEntries(Object.entries(earlier).filter(([, value]) => value)) });
  }
  return notes;
}

function controlOf(cell: string, { name: file }: Table, line: number): Control | false {
  const word = cell
    .trim()
    .toLowerCase()
    .replace(/(?<=[a-z])[ _-]*(control|ctrl)$/, "");
  const kind = CONTROLS.find(([spellings]) => spellings.test(word));
  if (kind) return kind[1];
  const hint = "Write negative or positive, or leave the cell empty.";
  throw new HaplokitError("HAPLOKIT_SHEET_CONTROL", `${quote(cell)} is no kind of control`, { file, line, hint });
}

function formatDate({ year, month, day }: PartialDate): string | undefined {
  const parts = [year, month, day].filter((part) => part !== undefined);
  return year === undefined ? undefined : parts.map((part) => String(part).padStart(2, "0")).join("-");
}
