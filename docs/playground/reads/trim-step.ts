import type { QcFile } from "@haplokit/reports";
import type { AdapterDetection, DetectedAdapter } from "@haplokit/trim";
import { chartGrid } from "../page/charts.ts";
import { downloads, field, form, numberInput, submitButton, textInput } from "../page/controls.ts";
import { element, facts, folded, note, scroller } from "../page/dom.ts";
import type { JobRunner } from "../page/job-runner.ts";
import { formatCount, formatPercent } from "../page/numbers.ts";
import { Step } from "../page/step.ts";
import type * as jobs from "./jobs.ts";
import { lengthChart, qualityChart } from "./quality-charts.ts";

interface Sample {
  reads: File[];
  adapters: AdapterDetection;
  quality: QcFile;
}

/** The usual cutoff would eat into Nanopore reads, whose qualities are low throughout. */
const LONG_READ = 500;

const commonest = (found: DetectedAdapter[] | null) => found?.find(({ type }) => type === "back");

export function trimStep({ reads, adapters, quality }: Sample, runner: JobRunner, startsAtOnce: boolean) {
  const hasQualities = quality.q30Percent !== null;
  const isLong = quality.bases / quality.reads > LONG_READ;
  const isPaired = reads.length === 2;
  const found = [adapters.read1, adapters.read2].slice(0, reads.length).map(commonest);
  const sequences = found.map((adapter) => textInput({ value: adapter?.sequence ?? "", placeholder: "none" }));
  const [cutoff, shortest] = [numberInput(isLong ? 0 : 20, { max: "93" }), numberInput(30)];
  const kits = new Set(found.flatMap((adapter) => (adapter ? (adapter.kit ?? "no known kit") : [])));
  const step = new Step<typeof jobs>(
    runner,
    "Trim",
    note(
      kits.size > 0 ? `The adapters were found in the reads (${[...kits].join(", ")}). ` : "No 3′ adapter was found. ",
      "Adapters are written as for cutadapt's -a, with spaces between several.",
    ),
    form(
      trim,
      ...sequences.map((input, mate) =>
        field(isPaired ? `3′ adapter of read ${mate + 1}` : "3′ adapter", input, "wide"),
      ),
      hasQualities && field("Quality cutoff", cutoff),
      field("Minimum length", shortest),
      submitButton("Trim"),
    ),
  );

  function trim(): void {
    step.start(async (run) => {
      const { trimmed, json, text, data } = await run("Trimming", "trim", {
        reads,
        adapters: sequences.map(({ value }) => value.split(/\s+/).filter(Boolean)),
        qualityCutoff: hasQualities ? cutoff.valueAsNumber : undefined,
        minimumLength: shortest.valueAsNumber,
        format: hasQualities ? "fastq" : "fasta",
      });
      const { read_counts: counts, basepair_counts: bases } = data;
      const after: QcFile[] = [];
      for (const file of counts.output > 0 ? trimmed : [])
        after.push(await run(`Checking ${file.name}`, "quality", file));
      const withAdapter = (counts.read1_with_adapter ?? 0) + (counts.read2_with_adapter ?? 0);
      return [
        facts({
          [isPaired ? "Pairs kept" : "Reads kept"]: `${formatCount(counts.output)} of ${formatCount(counts.input)}`,
          "Reads with an adapter": formatPercent(withAdapter, counts.input * reads.length),
          "Bases of low quality": hasQualities && formatPercent(bases.quality_trimmed ?? 0, bases.input),
          "Bases kept": formatPercent(bases.output, bases.input),
        }),
        after.length > 0 &&
          chartGrid(qualityChart(after, "Quality after trimming"), lengthChart(after, "Lengths after trimming")),
        downloads([...trimmed, json]),
        folded("The full report", scroller("Trimming report", element("pre", {}, text))),
      ];
    });
  }
  if (startsAtOnce) trim();
  return step.element;
}
