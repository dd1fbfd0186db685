import type { Tech } from "@haplokit/consensus";
import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import type { Input } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { formatCell } from "@haplokit/io/internal/table";
import type { NoteOptions } from "@haplokit/reports";
import { readSampleRows } from "@haplokit/reports/internal";
import { sampleProblems } from "./check-samples.ts";
import { checkOptions } from "./option-keys.ts";
import type { LanePaths, PlateSample } from "./plate-sample.ts";
import { type Problem, refuseProblems } from "./problems.ts";

const COLUMNS = [
  ["fastq_1", "fastq", "reads_1", "read_1", "reads", "r1"],
  ["fastq_2", "reads_2", "read_2", "r2"],
  ["tech", "technology", "platform"],
];

const TECHNOLOGIES = new Map<string, Tech>([
  ["illumina", "illumina"],
  ["ont", "ont"],
  ["nanopore", "ont"],
  ["oxfordnanopore", "ont"],
  ["iontorrent", "iontorrent"],
]);

const NO_FILE = /^(|n\/?a|none|-)$/i;

type Listed = { -readonly [Key in keyof PlateSample]: PlateSample[Key] } & { lanes: LanePaths[]; lines: number[] };

/**
 * The samples of a table with the columns `sample` and `fastq_1`, and optionally `fastq_2`, `tech`, `date` and
 * `control`. Rows with one name are that sample's lanes. Paths are given as they were written.
 */
export async function readSampleSheet(input: Input, options: NoteOptions = {}): Promise<PlateSample[]> {
  checkOptions("readSampleSheet", options);
  const { samples, problems } = await parseSheet(input, options);
  refuseProblems(problems.length > 0 ? problems : sampleProblems(samples), options.name ?? inputName(input));
  return samples;
}

export async function parseSheet(
  input: Input,
  options: NoteOptions,
): Promise<{ samples: PlateSample[]; problems: Problem[] }> {
  const samples = new Map<string, Listed>();
  const problems: Problem[] = [];
  for (const { sample: name, note, line, cells } of await readSampleRows(input, { ...options, columns: COLUMNS })) {
    const [first, second = "", techCell = ""] = cells;
    if (first === undefined) {
      throw new HaplokitError("HAPLOKIT_TABLE_NO_COLUMN", 'there is no column "fastq_1"', {
        file: options.name ?? inputName(input),
        hint: "A sheet's header is sample,fastq_1,fastq_2.",
      });
    }
    const fault = (reason: string) => problems.push({ line, reason });
    if (NO_FILE.test(first)) {
      fault(`the sample ${quote(name)} has no fastq_1`);
      continue;
    }
    const tech = TECHNOLOGIES.get(techCell.toLowerCase().replace(/[ _-]/g, ""));
    if (techCell !== "" && !tech) fault(`the tech ${quote(techCell)} is not illumina, ont or iontorrent`);

    const sample = samples.get(name) ?? { name, lanes: [], lines: [], control: note.control };
    // A lane may leave out what another says, but two samples under one name would be mixed into one genome.
    const agreed = <Value>(column: string, earlier: Value, value: Value): Value => {
      if (earlier && value && earlier !== value) {
        fault(`the sample name ${quote(name)} is repeated from line ${sample.lines[0]} with another ${column}`);
      }
      return earlier || value;
    };
    sample.tech = agreed("tech", sample.tech, tech);
    sample.date = agreed("date", sample.date, note.date);
    sample.control = agreed("control", sample.control, note.control);
    sample.lanes.push(NO_FILE.test(second) ? [first] : [first, second]);
    sample.lines.push(line);
    samples.set(name, sample);
  }
  return { samples: [...samples.values()], problems };
}

/** A sheet that reads back as `samples`. */
export function formatSampleSheet(samples: readonly PlateSample[]): string {
  // Without the column, names decide which are controls.
  const hasControls = samples.some(({ control }) => control !== undefined);
  const rows = samples.flatMap(({ name, lanes, tech = "", date = "", control }) =>
    lanes.map(([first, second = ""]) => [name, first, second, tech, date, control || ""]),
  );
  return [["sample", "fastq_1", "fastq_2", "tech", "date", "control"], ...rows]
    .map(
      (cells) =>
        `${cells
          .slice(0, hasControls ? 6 : 5)
          .map((cell) => formatCell(cell, ","))
          .join(",")}\n`,
    )
    .join("");
}
