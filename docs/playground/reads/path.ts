import type { QcFile } from "@haplokit/reports";
import { chartGrid } from "../page/charts.ts";
import { table } from "../page/dom.ts";
import { formatCount, formatPercent } from "../page/numbers.ts";
import type { Path, View } from "../page/path.ts";
import { Step } from "../page/step.ts";
import { consensusStep } from "./consensus-step.ts";
import type * as jobs from "./jobs.ts";
import { adapterChart, gcChart, lengthChart, qualityChart } from "./quality-charts.ts";
import { trimStep } from "./trim-step.ts";

type Key = "reads" | "scheme" | "reference";

const qualityView: View<Key> = {
  needs: ["reads"],
  waiting: "Add the reads.",
  render({ reads }, runner, isExample) {
    const step = new Step<typeof jobs>(runner, "Quality");
    step.start(async (run) => {
      const adapters = await run("Looking for adapters", "findAdapters", reads);
      const files: QcFile[] = [];
      for (const file of reads) files.push(await run(`Reading ${file.name}`, "quality", file));
      if (files[0].reads === 0) throw new Error(`${files[0].file} has no reads.`);
      const percent = (value: number | null) => (value === null ? "–" : formatPercent(value));
      const rows = files.map(({ file, reads, bases, q30Percent, gcPercent }) => [
        file,
        ...[reads, bases, Math.round(bases / reads)].map(formatCount),
        ...[q30Percent, gcPercent].map(percent),
      ]);
      return [
        table("Files of reads", ["File", "Reads", "Bases", "Mean length", "Q30 bases", "GC"], rows),
        chartGrid(
          qualityChart(files, "Read quality"),
          adapterChart(files),
          lengthChart(files, "Read lengths"),
          gcChart(files),
        ),
        trimStep({ reads, adapters, quality: files[0] }, runner, isExample),
      ];
    });
    return [step.element];
  },
};

export const readsPath: Path<Key> = {
  id: "reads",
  title: "Reads",
  about: "Check a sample's reads, trim them and build a consensus",
  example: "Simulated Illumina pairs from a made-up virus of 10 kb, with 11 mutations and one failed amplicon.",
  slots: {
    reads: { label: "Reads", hint: "One FASTQ file, or the two of a pair; plain or compressed", takes: "several" },
    scheme: {
      label: "Primer scheme",
      hint: "For a consensus: a primer BED or Viridian TSV. Of several, the best fit is used",
      takes: "several",
      names: /\.(bed|tsv)(\.\w+)?$/i,
    },
    reference: {
      label: "Reference",
      hint: "For a consensus: a FASTA file of the genome that the scheme is for",
      names: /\.(fa|fasta|fna|fas)(\.\w+)?$/i,
    },
  },
  views: [
    qualityView,
    {
      needs: ["reads", "scheme", "reference"],
      waiting: "A consensus needs reads, a primer scheme and a reference.",
      render: (files, runner, isExample) => [consensusStep(files, runner, isExample)],
    },
  ],
};
