import { median, sum } from "@haplokit/core/internal/collections";
import type { SnaqSample } from "@haplokit/reports";
import type { SnaqAmpliconGroup, SnaqControlGroup } from "@haplokit/reports/internal";
import type { Counts } from "./classify.ts";
import type { Settings } from "./options.ts";
import { TAG_LENGTH } from "./panel/amplicons.ts";
import type { Panel, PanelContig } from "./panel/panel.ts";

/** The first four columns of a row. */
export interface SampleFacts {
  files: readonly string[];
  fileDate?: Date;
  commandLine: string;
}

/** What cannot be worked out, such as a division by zero or the median of nothing, is 0. */
const defined = (value: number): number => (Number.isFinite(value) ? value : 0);
const medianOfDefined = (values: readonly number[]): number => defined(median(values.filter(Number.isFinite)));
const divide = (a: readonly number[], b: readonly number[]): number[] => a.map((value, i) => value / b[i]);

function localTime(date: Date): string {
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 19).replace("T", " ");
}

export function snaqRow(panel: Panel, counts: Counts, settings: Settings, facts: SampleFacts): SnaqSample {
  const { amplicons } = panel;
  const ofBoth = (byContig: Float64Array) =>
    (["NT", "IS"] as const).map((role) => amplicons.map(({ contigs }) => byContig[contigs[role]]));
  const [NR, IR] = ofBoth(counts.passing);
  const [NX, IX] = ofBoth(counts.recombinant);
  const [NN, IN] = ofBoth(counts.editDistance);
  const [NB, IB] = ofBoth(counts.span);
  const [NBA, IBA] = ofBoth(counts.uninformative);

  const ratios = divide(NR, IR);
  const abundances = ratios.map((ratio, i) => ratio * settings.IS * amplicons[i].factor);
  const viralLoad = medianOfDefined(abundances);
  const controls = amplicons.flatMap(({ number, contigs: { CC } }, amplicon) =>
    CC === undefined ? [] : { amplicon, number, figures: complexity(panel.contigs[CC], counts.tags[CC], settings) },
  );
  const nativeReads = NR.map((reads, i) => reads + (NX[i] + IX[i]) / 2);
  const poolRatios = controls.map((_, pool) => medianOfDefined(ratios.filter((_, i) => i % controls.length === pool)));
  const CV = amplicons.map(({ factor }, i) => {
    if (controls.length === 0) return 0;
    const { amplicon, figures } = controls[i % controls.length];
    const byDuplication =
      (nativeReads[i] * figures.Unique_CC_Count * figures.Mean_CC_Duplication_Rate) / nativeReads[amplicon];
    const templates = Math.min(defined(byDuplication), figures["%CC"] * viralLoad);
    return defined((templates * factor * ratios[i]) / poolRatios[i % controls.length]);
  });

  const groups: Record<SnaqAmpliconGroup, number[]> = {
    NR,
    IR,
    AA: abundances.map(defined),
    CV,
    NX,
    IX,
    NN,
    IN,
    NB,
    IB,
    NBA,
    IBA,
  };
  const recombination = (recombinant: number[], passing: number[], uninformative: number[]) =>
    medianOfDefined(recombinant.map((reads, i) => reads / (passing[i] + reads + uninformative[i])));
  const wherePassing = (values: number[], passing: number[]) =>
    medianOfDefined(values.filter((_, i) => passing[i] > 0));
  return {
    FASTQ_File_Name: facts.files.join(";"),
    FASTQ_File_Date: facts.fileDate ? localTime(facts.fileDate) : "",
    "SNAQ-SEQ_Analysis_Date": localTime(new Date()),
    "SNAQ-SEQ_Command_Line": facts.commandLine,
    Viral_Load: viralLoad,
    Median_Recombination_Rate_IS: recombination(IX, IR, IBA),
    Median_Recombination_Rate_NT: recombination(NX, NR, NBA),
    Median_NT_Reads_Per_Amplicon: median(NR),
    Median_IS_Reads_Per_Amplicon: median(IR),
    Median_NT_Coverage: median(CV),
    Median_NT_NM: wherePassing(NN, NR),
    Median_IS_NM: wherePassing(IN, IR),
    Median_NT_Base_Count: wherePassing(NB, NR),
    Median_IS_Base_Count: wherePassing(IB, IR),
    Median_NT_Bad_Reads: medianOfDefined(divide(NN, NB)),
    Median_IS_Bad_Reads: medianOfDefined(divide(IN, IB)),
    Unmapped_Read_Count: counts.unmapped,
    "Off-Target_Read_Count": counts.offTarget,
    ...Object.fromEntries([
      ...Object.entries(groups).flatMap(([group, values]) =>
        amplicons.map(({ number }, i) => [group + number, values[i]]),
      ),
      ...CONTROL_GROUPS.flatMap((group) =>
        controls.map(({ number, figures }) => [`${group}-Amp${number}`, figures[group]]),
      ),
    ]),
  };
}

const CONTROL_GROUPS = ["Unique_CC_Count", "Fraction_CC_PASS", "%CC", "Mean_CC_Duplication_Rate"] as const;

function complexity(
  { sequence, tagStart }: PanelContig,
  tags: ReadonlyMap<string, number>,
  { offspringCutoff, CC }: Settings,
): Record<SnaqControlGroup, number> {
  const goodTag = new RegExp(`^${sequence[tagStart]}[ACGT]{8}${sequence[tagStart + TAG_LENGTH - 1]}$`, "i");
  const [good, bad] = [true, false].map((isGood) => {
    const counts = [...tags].filter(([tag]) => goodTag.test(tag) === isGood).map(([, count]) => count);
    const highest = counts.reduce((max, count) => Math.max(max, count), 0);
    return counts.filter((count) => count > offspringCutoff * highest);
  });
  return {
    Unique_CC_Count: good.length,
    Fraction_CC_PASS: defined(good.length / (good.length + bad.length)),
    "%CC": defined(good.length / CC),
    Mean_CC_Duplication_Rate: defined(sum(good) / good.length),
  };
}
