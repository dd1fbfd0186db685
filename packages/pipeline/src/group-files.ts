import { quote } from "@haplokit/core/internal";
import { sampleNameOfReads } from "@haplokit/reports/internal";
import type { LanePaths, PlateSample } from "./plate-sample.ts";
import type { Problem } from "./problems.ts";

const FASTQ_ENDING = /\.f(ast)?q(\.(gz|bgz|bz2|xz|zst))?$/i;
/** `_R1_001`, `_R1`, `.R1` or `_1`, at the end of a name. */
const MATE = /^(?<before>.+[._-](?<marked>R|read)?)(?<mate>[12])(?<after>_\d{3})?$/i;
const LANE = /_L\d{3}/;

export const isFastqName = (name: string): boolean => FASTQ_ENDING.test(name) && !name.startsWith(".");

const collator = new Intl.Collator("en", { numeric: true });
export const inNaturalOrder = (names: readonly string[]): string[] => names.toSorted(collator.compare);

/** Sorts the names of FASTQ files into mates, lanes and samples. */
export function groupFiles(names: readonly string[]): { samples: PlateSample[]; problems: Problem[] } {
  const stems = new Map<string, string>();
  const problems: Problem[] = [];
  for (const name of inNaturalOrder(names)) {
    const stem = name.replace(FASTQ_ENDING, "");
    const twin = stems.get(stem);
    if (twin) problems.push({ reason: `${quote(twin)} and ${quote(name)} seem to be the same reads` });
    else stems.set(stem, name);
  }
  const partsOf = (stem: string) => MATE.exec(stem)?.groups;
  // Among `well_1`, `well_2` and `well_3`, the numbers are not those of mates.
  const isNumbered = (before: string) => ["0", "3"].some((number) => stems.has(before + number));

  const lanesByName = new Map<string, LanePaths[]>();
  const libraries = new Map<string, string>();
  // `A_S1` and `A_S2`, or `A` and `A.trimmed`, give one name but are not lanes, and would be mixed into one genome.
  const add = (name: string, withoutMate: string, lane: LanePaths) => {
    const library = withoutMate.replace(LANE, "_L");
    const earlier = lanesByName.get(name) ?? [];
    if ((libraries.get(name) ?? library) === library) {
      libraries.set(name, library);
      earlier.push(lane);
      lanesByName.set(name, earlier);
    } else {
      const both = `${quote(earlier[0][0])} and ${quote(lane[0])}`;
      problems.push({ reason: `${both} are not lanes, but both give the name ${quote(name)}: list them in a sheet` });
    }
  };
  for (const [stem, file] of stems) {
    const { before = "", marked, mate, after = "" } = partsOf(stem) ?? {};
    const other = mate && stems.get(`${before}${3 - Number(mate)}${after}`);
    if (other && (marked || !isNumbered(before))) {
      if (mate === "1") add(sampleNameOfReads(file), before, [file, other]);
    } else if (marked && mate === "2") problems.push({ reason: `${quote(file)} has no first mate` });
    else add(sampleNameOfReads(file, { paired: false }), marked ? before : stem, [file]);
  }
  return { samples: [...lanesByName].map(([name, lanes]) => ({ name, lanes })), problems };
}
