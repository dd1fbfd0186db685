import { type WrittenFormat, writeRecMap } from "@haplokit/recmap";
import { WRITTEN_FORMATS } from "@haplokit/recmap/internal";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { suffixOf } from "../../output.ts";
import { examples } from "../../program.ts";
import { type MapFlags, MapInputs, mapCommand } from "./map-options.ts";

const FORMAT_OF_SUFFIX = new Map<string, WrittenFormat>([
  ["bed", "bed"],
  ["bedgraph", "bed"],
  ["map", "plink"],
]);

export function defineConvert(program: Command, context: Context): void {
  const to = new Option("--to <format>", "default: bed for an output named .bed, plink for .map, else hapmap");
  mapCommand(program, "convert", "write a map as HapMap, BED or PLINK")
    .argument("[maps...]", "the files of one genome; - is standard input")
    .addOption(to.choices(WRITTEN_FORMATS))
    .addHelpText("after", examples("haplokit recmap convert maps/chr*.gmap.gz --to plink -o genome.map.gz"))
    .action(async (maps: string[], flags: MapFlags & { to?: WrittenFormat }) => {
      const inputs = new MapInputs(maps, flags);
      const format = flags.to ?? FORMAT_OF_SUFFIX.get(suffixOf(flags.output));
      await inputs.write(async (output) =>
        writeRecMap(await inputs.read(context), output, { ...context.task, format }),
      );
    });
}
