import type { MapColumn, MapFormat } from "@haplokit/recmap";
import { field, liveForm, select, textInput } from "../page/controls.ts";
import { facts, folded } from "../page/dom.ts";
import { formatCount, formatValue, sum } from "../page/numbers.ts";
import type { Path } from "../page/path.ts";
import { Step } from "../page/step.ts";
import type * as jobs from "./jobs.ts";
import { queryStep } from "./query-step.ts";

const FORMATS: Record<MapFormat, string> = {
  hapmap: "HapMap",
  impute: "IMPUTE",
  gmap: "SHAPEIT gmap",
  plink: "PLINK",
  rfmix: "RFMix",
  bed: "BED",
  pyrho: "pyrho",
};

export const recmapPath: Path<"maps"> = {
  id: "recmap",
  title: "Genetic map",
  about: "Plot a recombination map, and convert between bases and centimorgans",
  example: "Three made-up chromosomes, each with hotspots and a cold centromere.",
  slots: {
    maps: {
      label: "Genetic map",
      hint: `One file, or one for each chromosome: ${Object.values(FORMATS).join(", ")}`,
      takes: "several",
    },
  },
  views: [
    {
      needs: ["maps"],
      render({ maps: files }, runner) {
        const format = select<MapFormat | "">({ "": "Detect", ...FORMATS });
        const column = select<MapColumn | "">({ "": "Detect", rate: "rate: cM/Mb", map: "map: cM" });
        const chrom = textInput({ placeholder: "one for each file" });
        const options = liveForm(read, field("Format", format), field("Column", column), field("Chrom", chrom));
        const step = new Step<typeof jobs>(runner, "Summary", folded("Options for reading", options));
        function read(): void {
          step.start(async (run) => {
            const source = {
              files,
              format: format.value || undefined,
              column: column.value || undefined,
              chrom: chrom.value.match(/[^\s,;]+/g) ?? undefined,
            };
            const { formats, chromosomes } = await run("Reading", "summarise", source);
            const centimorgans = 100 * sum(chromosomes.map(({ morgans }) => morgans));
            const betweenMarkers = centimorgans - 100 * sum(chromosomes.map(({ morgansBefore }) => morgansBefore));
            const megabases = sum(chromosomes.map(({ first, last }) => last - first)) / 1e6;
            return [
              facts({
                Format: formats.map((each) => FORMATS[each]).join(", "),
                Chromosomes: formatCount(chromosomes.length),
                Markers: formatCount(sum(chromosomes.map(({ markers }) => markers))),
                "First to last marker": `${formatValue(megabases)} Mb`,
                "Genetic length": `${formatValue(centimorgans)} cM`,
                "Mean rate": megabases > 0 && `${formatValue(betweenMarkers / megabases)} cM/Mb`,
              }),
              queryStep(source, chromosomes, runner),
            ];
          });
        }
        read();
        return [step.element];
      },
    },
  ],
};
