import { withoutCompressionSuffix } from "@haplokit/io/internal";
import { WRITTEN_FORMATS, type WrittenFormat, writeRecMap } from "@haplokit/recmap";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { examples } from "../../program.ts";
import { type MapFlags, MapInputs, mapCommand } from "./map-options.ts";

export function defineConvert(program: Command, context: Context): void {
  const to = new Option("--to <format>", "default: bed for an output named .bed, plink for .map, else hapmap");
  mapCommand(program, "convert", "write a map as HapMap, BED or PLINK")
    .argument("[maps...]", "the files of one genome; - is standard input")
    .addOption(to.choices(WRITTEN_FORMATS))
    .addHelpText("after", examples("haplokit recmap convert maps/chr*.gmap.gz --to plink -o genome.map.gz"))
    .action(async (maps: string[], flags: MapFlags & { to?: WrittenFormat }) => {
      const inputs = new MapInputs(maps, flags);
      const format = flags.to ?? formatOfName(withoutCompressionSuffix(flags.output));
      await inputs.write(async (output) =>
        writeRecMap(await inputs.read(context), output, { ...context.task, format }),
      );
    });
}

function formatOfName(name: string): WrittenFormat {
  if (/\.bed(graph)?$/i.test(name)) return "bed";
  return /\.map$/i.test(name) ? "plink" : "hapmap";
}
