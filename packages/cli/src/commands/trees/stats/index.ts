import { invalidOption } from "@haplokit/core/internal";
import { writeText } from "@haplokit/io";
import type { Mode, StatResult } from "@haplokit/stats";
import { type Command, Option } from "commander";
import type { Context } from "../../../context.ts";
import type { OutputFlags } from "../../../output.ts";
import { idsArgument, listArgument } from "../../../program.ts";
import { fileCommand, withTreeSequence } from "../files.ts";
import { addSetOptions, hasSets, type SetFlags, setMaker } from "../sample-sets.ts";
import { WHERE_HELP } from "../selection.ts";
import { addWindowOptions, numbersArgument, type WindowFlags, windowMaker } from "../windows.ts";
import { jsonPieces, tsvLines } from "./output.ts";
import { allTuples, STATISTICS, statisticName } from "./statistics.ts";

interface Flags extends OutputFlags, SetFlags, WindowFlags {
  stat?: string[];
  mode?: Mode;
  compare?: string[][];
  focal?: number[];
  ldStat?: string;
  sites?: number[];
  positions?: number[];
  json?: boolean;
}

const DEFAULT_STATISTICS = ["diversity", "segregating-sites", "tajimas-d"];

const STATISTICS_HELP = `
Statistics on one line can share a table, and any can share --json:
  diversity, segregating-sites, tajimas-d, y1   for each set
  divergence, fst, f2                           for pairs of sets
  f3, y3                                        for a set against a pair
  y2                   for ordered pairs of sets
  f4                   for two pairs of sets
  relatedness          for pairs of sets, and each with itself
  afs                  the allele frequency spectrum; joint for several sets
  divergence-matrix    between sets, or without any between samples
  gnn                  genealogical nearest neighbours
  mean-descendants     for each node
  pair-coalescence     pairs that coalesce in each node or time window
  ld                   linkage disequilibrium between sites or trees`;

/** An option that no chosen statistic takes would otherwise be dropped in silence. */
function checkOptionsApply(command: Command, names: string[]): void {
  const takes = (statistics: string[], option: string) =>
    statistics.some((name) => STATISTICS[name].takes.includes(option));
  for (const option of command.options) {
    const key = option.attributeName();
    const kind = /^window|^recmap/.test(key) ? "windows" : key;
    const isGiven = command.getOptionValueSource(key) === "cli";
    if (isGiven && takes(Object.keys(STATISTICS), kind) && !takes(names, kind))
      throw invalidOption(`${option.long} does not apply to ${names.join(" or ")}`);
  }
}

function indexesFor(name: string, compare: string[][] | undefined, numSets: number) {
  const { compares } = STATISTICS[name];
  if (!compares) return undefined;
  if (!compare) return allTuples(name, compares, numSets);
  const tuples = compare.filter(({ length }) => length === compares.arity);
  if (tuples.length > 0) return tuples;
  throw invalidOption(`${name} needs a --compare of ${compares.arity} sets`);
}

async function writeStats(file: string, flags: Flags, command: Command, context: Context): Promise<void> {
  const names = [...new Set(flags.stat?.length ? flags.stat.map(statisticName) : DEFAULT_STATISTICS)];
  const incompatible = names.find((name) => STATISTICS[name].rows !== STATISTICS[names[0]].rows);
  if (incompatible && !flags.json)
    throw invalidOption(
      `${names[0]} and ${incompatible} have different rows`,
      "Run them apart, or together with --json.",
    );
  checkOptionsApply(command, names);
  const stray = flags.compare?.find(({ length }) => !names.some((name) => STATISTICS[name].compares?.arity === length));
  if (stray) throw invalidOption(`--compare ${stray.join(",")} has the wrong number of sets for ${names.join(" or ")}`);
  const [setsOf, windowsOf] = [setMaker(flags, context.task), await windowMaker(file, flags, context.reading)];

  await withTreeSequence([file, flags.recmap], flags, context, async (ts, sink) => {
    const [sets, windows] = [await setsOf(ts), windowsOf(ts)];
    const { ldStat: stat, sites, positions } = flags;
    const options = {
      ...flags,
      ...context.task,
      windows,
      stat,
      sites: sites && [sites],
      positions: positions && [positions],
    };
    const results = new Map<string, StatResult>();
    for (const name of names) {
      const sampleSets = name === "divergence-matrix" && !hasSets(flags) ? sets.get("all") : sets;
      const indexes = indexesFor(name, flags.compare, sets.size);
      const timeWindows = STATISTICS[name].takes.includes("timeWindows")
        ? command.getOptionValue("timeWindows")
        : undefined;
      results.set(name, STATISTICS[name].run(ts, { ...options, sampleSets, indexes, timeWindows } as never));
    }
    context.clearProgress();
    return writeText(sink, flags.json ? jsonPieces(results) : tsvLines(results));
  });
}

export function defineStats(program: Command, context: Context): void {
  const repeated =
    <Item>(parse: (text: string) => Item) =>
    (text: string, earlier: Item[] = []) => [...earlier, parse(text)];
  const command = fileCommand(
    program,
    "stats",
    "compute population-genetic statistics",
    "chr22.trees --by-population --windows 100",
    "chr22.trees --stat fst,divergence --by-population --recmap chr22.map --window-cm 1",
    "chr22.trees --stat afs --mode branch --polarised --where population.name=YRI",
    "chr22.trees --stat f3 --set A=0-9 --set B=10-19 --set C=20-29 --compare A,B,C",
  )
    .option("-s, --stat <names>", `what to compute (default: ${DEFAULT_STATISTICS})`, listArgument)
    .addOption(new Option("-m, --mode <mode>", "what to sum over (default: site)").choices(["site", "branch", "node"]))
    .option("--json", "print each statistic's shape, axes and values instead of a table");
  addWindowOptions(addSetOptions(command))
    .option("--compare <sets>", "sets to compare, as in A,B; may be repeated (default: all)", repeated(listArgument))
    .option("--no-span-normalise", "give totals rather than values per base")
    .option("--polarised", "afs: count derived alleles, and do not fold")
    .option("--no-polarised", "relatedness: count ancestral alleles too")
    .option("--no-proportion", "relatedness: do not divide by the segregating sites")
    .option("--no-centre", "relatedness: do not centre the frequencies")
    .option("--focal <ids>", "gnn: the focal nodes (default: all samples)", idsArgument)
    .option("--time-windows <times>", "pair-coalescence: breakpoints, as in 0,1e3,inf", numbersArgument)
    .option("--pair-normalise", "pair-coalescence: divide by the number of pairs")
    .option("--ld-stat <name>", "ld: r2 (default), r, D, D2, D_prime, Dz, pi2, or D2_, Dz_ or pi2_unbiased")
    .option("--sites <ids>", "ld: the sites, as in 0-99 (default: all)", idsArgument)
    .option("--positions <positions>", "ld in branch mode: where the trees are (default: all)", numbersArgument)
    .addHelpText("after", `${STATISTICS_HELP}\n${WHERE_HELP}`)
    .action((file: string, flags: Flags) => writeStats(file, flags, command, context));
}
