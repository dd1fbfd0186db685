// What every recmap command needs to read its map.
import { invalidOption } from "@haplokit/core/internal";
import { type Sink, writeText } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import {
  type MapColumn,
  type MapFormat,
  type ReadMapOptions,
  type RecMap,
  readRecMap,
  readSeqlens,
} from "@haplokit/recmap";
import { MAP_FORMATS } from "@haplokit/recmap/internal";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption, withOutput } from "../../output.ts";
import { listArgument } from "../../program.ts";
import { takesTables } from "../../table-flags.ts";

export interface MapFlags {
  hapmap?: string[];
  from?: MapFormat;
  column?: MapColumn;
  chrom?: string[];
  seqlens?: string;
  output: string;
}

export function mapCommand(program: Command, name: string, summary: string): Command {
  const collect = (path: string, earlier: string[] = []) => [...earlier, path];
  const command = program
    .command(name)
    .description(summary)
    .option("--hapmap <file>", "a map in HapMap format, as recmap takes it; may be repeated", collect)
    .addOption(new Option("--from <format>", "the maps' format (default: recognised)").choices(MAP_FORMATS))
    .addOption(new Option("--column <name>", "read the rates or the cM (default: rate)").choices(["rate", "map"]))
    .option("--chrom <names>", "use just these chromosomes; also names those of maps without that column", listArgument)
    .option("--seqlens <file>", "sequence lengths: a TSV of names and lengths, or a .fai");
  return takesTables(addOutputOption(command), "hapmap", "maps", "files", "seqlens", "against");
}

/** The files that a command reads, and the arguments to read its map with. */
export class MapInputs {
  readonly maps: string[];
  readonly #paths: (string | undefined)[];
  readonly #flags: MapFlags;

  constructor(maps: string[], flags: MapFlags, others: (string | undefined)[] = []) {
    this.maps = [...(flags.hapmap ?? []), ...maps];
    this.#paths = [...this.maps, flags.seqlens, ...others];
    this.#flags = flags;
    if (this.maps.length === 0) throw invalidOption("no map is given", "Name it first, or with --hapmap.");
    if (flags.hapmap && (flags.from ?? "hapmap") !== "hapmap") {
      throw invalidOption(`--hapmap contradicts --from ${flags.from}`);
    }
  }

  async options({ reading }: Context): Promise<ReadMapOptions> {
    const { hapmap, from, column, chrom, seqlens } = this.#flags;
    return {
      ...reading,
      format: hapmap ? "hapmap" : from,
      column,
      chrom: chrom?.length === this.maps.length ? chrom : undefined,
      seqlens: seqlens === undefined ? undefined : await readSeqlens(fileSource(seqlens), reading),
    };
  }

  async readWhole(context: Context): Promise<RecMap> {
    return readRecMap(this.maps.map(fileSource), await this.options(context));
  }

  /** The chromosomes that `--chrom` asks for. */
  async read(context: Context): Promise<RecMap> {
    const map = await this.readWhole(context);
    return this.#flags.chrom ? map.select(this.#flags.chrom) : map;
  }

  /** Runs `work` with the command's output, which appears only if it succeeds. */
  write(work: (output: Sink) => Promise<unknown>): Promise<unknown> {
    return withOutput(this.#flags, this.#paths, work);
  }

  writeText(context: Context, make: () => Promise<string | Iterable<string>>): Promise<unknown> {
    return this.write(async (output) => {
      const text = await make();
      context.clearProgress();
      await writeText(output, text);
    });
  }
}
