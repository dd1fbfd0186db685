import type { RecMap } from "@haplokit/recmap";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { examples } from "../../program.ts";
import { jsonText } from "../../summary-text.ts";
import { type MapFlags, MapInputs, mapCommand } from "./map-options.ts";

export function defineInfo(program: Command, context: Context): void {
  mapCommand(program, "info", "show a map's format, and each chromosome's markers and length")
    .argument("[maps...]", "the files of one genome; - is standard input")
    .option("--json", "print JSON")
    .addHelpText("after", examples("haplokit recmap info maps/chr*.txt.gz --seqlens genome.fa.fai"))
    .action(async (maps: string[], flags: MapFlags & { json?: boolean }) => {
      const inputs = new MapInputs(maps, flags);
      await inputs.writeText(context, async () => (flags.json ? asJson : asTable)(await inputs.read(context)));
    });
}

const totalMorgans = (map: RecMap): number => [...map].reduce((sum, [, rates]) => sum + rates.totalMorgans, 0);

function asJson(map: RecMap): string {
  const chromosomes = [...map.summary()].map(([chrom, summary]) => ({ chrom, ...summary }));
  return jsonText({ files: map.files, chromosomes, morgans: totalMorgans(map) });
}

function asTable(map: RecMap): string {
  const centimorgans = (morgans: number) => (100 * morgans).toFixed(4);
  const rows = [["chrom", "markers", "first", "last", "length", "cM", "cM/Mb"]];
  for (const [chrom, rates] of map) {
    const { markers, first, last, sequenceLength, morgans } = rates.summary();
    const rate = first < last ? rates.meanRate({ left: first, right: last }).toFixed(4) : "-";
    rows.push([chrom, markers, first, last, sequenceLength ?? "-", centimorgans(morgans), rate].map(String));
  }
  if (rows.length > 2) rows.push(["total", "", "", "", "", centimorgans(totalMorgans(map)), ""]);
  const widths = rows[0].map((_, column) => rows.reduce((max, row) => Math.max(max, row[column].length), 0));
  const padded = (cell: string, column: number) =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return [
    ...map.files.map(
      ({ name, format, column }) => `${name}: ${format}, read from its ${column === "rate" ? "rates" : "cM"}`,
    ),
    "",
    ...rows.map((row) => row.map(padded).join("  ").trimEnd()),
    "",
  ].join("\n");
}
