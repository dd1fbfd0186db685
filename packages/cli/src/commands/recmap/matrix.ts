import { invalidOption } from "@haplokit/core/internal";
import { fileSource } from "@haplokit/io/node";
import { writeDistanceMatrix } from "@haplokit/recmap";
import { readPositions } from "@haplokit/recmap/internal";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { examples, numberArgument } from "../../program.ts";
import { type MapFlags, MapInputs, mapCommand } from "./map-options.ts";

interface Flags extends MapFlags {
  against?: string;
  haldane?: boolean;
  kosambi?: boolean;
  floor?: number;
  header?: boolean;
}

export function defineMatrix(program: Command, context: Context): void {
  mapCommand(program, "matrix", "write the genetic distance between each two positions, in Morgans, as TSV")
    .usage("[options] [maps...] <positions>")
    .argument("<files...>", "the maps, and last the rows' positions: a list, a .bim or a BED file's starts")
    .option("--against <file>", "the columns' positions (default: those of the rows)")
    .addOption(new Option("--haldane", "give recombination fractions by Haldane's function").conflicts("kosambi"))
    .option("--kosambi", "give recombination fractions by Kosambi's function")
    .option("--floor <value>", "raise smaller results to this", numberArgument)
    .option("--header", "label the rows and columns with their positions")
    .addHelpText("after", examples("haplokit recmap matrix map.txt.gz cohort.bim --chrom 22 --haldane -o r.tsv.gz"))
    .action(async (files: string[], flags: Flags) => {
      const query = files.at(-1) as string;
      const inputs = new MapInputs(files.slice(0, -1), flags, [query, flags.against]);
      if (flags.chrom && flags.chrom.length > 1) throw invalidOption("a matrix is of one chromosome");
      await inputs.write(async (output) => {
        const map = await inputs.readWhole(context);
        const read = (path: string, chrom?: string) =>
          readPositions(map, fileSource(path), { ...context.reading, chrom });
        const { rateMap, positions } = await read(query, flags.chrom?.[0]);
        const against = flags.against === undefined ? positions : (await read(flags.against, rateMap.chrom)).positions;
        await writeDistanceMatrix(rateMap, positions, against, output, {
          ...context.task,
          mapFunction: flags.haldane ? "haldane" : flags.kosambi ? "kosambi" : undefined,
          recFloor: flags.floor,
          header: flags.header,
        });
      });
    });
}
