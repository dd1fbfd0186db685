import { isStandardOutput } from "@haplokit/io/internal/node";
import { fileSource } from "@haplokit/io/node";
import { interpolateFile, type QueryKind } from "@haplokit/recmap";
import { QUERY_KINDS } from "@haplokit/recmap/internal";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { examples } from "../../program.ts";
import { HeldSink } from "./held-sink.ts";
import { type MapFlags, MapInputs, mapCommand } from "./map-options.ts";

interface Flags extends MapFlags {
  kind?: QueryKind;
  header?: boolean;
  allowUnknown?: boolean;
}

const OUTPUTS = `
The output is TSV, by the kind of query:
  windows    chrom, start, end, cM at the start, cM at the end, mean cM/Mb
  positions  chrom, position, cM
  bim        the same rows, with the cM column filled`;

export function defineInterp(program: Command, context: Context): void {
  mapCommand(program, "interp", "look up BED windows, positions or a PLINK .bim in a map")
    .usage("[options] [maps...] <query>")
    .argument("<files...>", "the maps, unless --hapmap gives them, and last the file to look up; - is standard input")
    .addOption(new Option("--kind <name>", "what the query file holds (default: recognised)").choices(QUERY_KINDS))
    .option("--header", "start with the columns' names")
    .option("--allow-unknown", "give NA for chromosomes that the map lacks; a .bim keeps their cM")
    .addHelpText("after", OUTPUTS)
    .addHelpText(
      "after",
      examples(
        "haplokit recmap interp --hapmap map.txt.gz --seqlens genome.fa.fai windows.bed --header",
        "haplokit recmap interp maps/chr*.gmap.gz cohort.bim -o filled.bim",
      ),
    )
    .action(async (files: string[], flags: Flags) => {
      const query = files.at(-1) as string;
      const inputs = new MapInputs(files.slice(0, -1), flags, [query]);
      await inputs.write(async (output) => {
        const held = isStandardOutput(flags.output) ? new HeldSink(output) : undefined;
        const { kind, header, allowUnknown } = flags;
        const options = { ...context.reading, kind, header, allowUnknown };
        await interpolateFile(await inputs.read(context), fileSource(query), held ?? output, options);
        context.clearProgress();
        await held?.close();
      });
    });
}
