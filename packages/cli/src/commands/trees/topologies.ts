import { throwIfAborted } from "@haplokit/core/internal";
import { writeText } from "@haplokit/io";
import { formatCell } from "@haplokit/io/internal/table";
import { countTopologies, type PercentageOptions, type Rank, rank, topologyPercentages } from "@haplokit/topology";
import type { TreeSequence } from "@haplokit/trees";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import type { OutputFlags } from "../../output.ts";
import { fileCommand, withTreeSequence } from "./files.ts";
import { addSetOptions, hasSets, type SetFlags, setMaker } from "./sample-sets.ts";
import { WHERE_HELP } from "./selection.ts";
import { addWindowOptions, type WindowFlags, windowMaker } from "./windows.ts";

interface Flags extends OutputFlags, SetFlags, WindowFlags {
  counts?: boolean;
  ranks?: boolean;
  json?: boolean;
}

interface Rows {
  columns: string[];
  rows: Iterable<(string | number)[]>;
}

/** As text, because JSON's numbers cannot hold them. */
const spelled = ({ shape, label }: Rank) => [String(shape), String(label)];

const NO_TOPOLOGY = "no tree has a sample of every set under one root";

function percentages(ts: TreeSequence, options: PercentageOptions): Rows {
  const { topologies, windows } = topologyPercentages(ts, options);
  if (topologies.length === 0) options.onWarning?.(NO_TOPOLOGY);
  function* rows() {
    for (const { left, right, percents } of windows)
      for (const [i, { rank, newick }] of topologies.entries())
        yield [left, right, ...spelled(rank), newick, percents[i]];
  }
  return { columns: ["left", "right", "shape", "label", "topology", "percent"], rows: rows() };
}

/** More sets may pass the limit on topologies at any tree. */
const ALWAYS_COUNTED_SETS = 7;

function counts(ts: TreeSequence, options: PercentageOptions): Rows {
  // A trial finds that out before a row is written, and the rows would be too many to hold back.
  for (const { setNames } of countTopologies(ts, options)) if (setNames.length <= ALWAYS_COUNTED_SETS) break;
  const trees = countTopologies(ts, options);
  function* rows() {
    let [index, numRows] = [0, 0];
    for (const tree of trees) {
      throwIfAborted(options.signal);
      const { left, right } = tree.interval;
      for (const { rank, newick, count } of tree.of([...tree.setNames.keys()])) {
        numRows++;
        yield [index, left, right, ...spelled(rank), newick, count];
      }
      index++;
      options.onProgress?.({ done: index, total: ts.numTrees, unit: "trees" });
    }
    if (numRows === 0) options.onWarning?.(NO_TOPOLOGY);
  }
  return { columns: ["index", "left", "right", "shape", "label", "topology", "count"], rows: rows() };
}

/** All the rows are made before any is written, as any tree may be refused. */
function ranks(ts: TreeSequence): Rows {
  const rows = Array.from(ts.trees(), (tree) => [
    tree.index,
    tree.interval.left,
    tree.interval.right,
    tree.leaves().length,
    ...spelled(rank(tree)),
  ]);
  return { columns: ["index", "left", "right", "leaves", "shape", "label"], rows };
}

function* lines({ columns, rows }: Rows, asJson?: boolean): Generator<string> {
  if (!asJson) yield `${columns.join("\t")}\n`;
  for (const row of rows) {
    if (asJson) yield `${JSON.stringify(Object.fromEntries(row.map((cell, i) => [columns[i], cell])))}\n`;
    else yield `${row.map((cell) => (typeof cell === "string" ? formatCell(cell, "\t") : cell)).join("\t")}\n`;
  }
}

const WINDOW_FLAGS = ["windows", "windowSize", "windowCm", "recmap"];
const SET_FLAGS = ["byPopulation", "by", "set", "where"];

export function defineTopologies(program: Command, context: Context): void {
  const command = fileCommand(
    program,
    "topologies",
    "say how much of the genome supports each tree of the populations",
    "three-populations.trees",
    "three-populations.trees --recmap chr22.map --window-cm 1",
    "chr22.trees --set A=0-9 --set B=10-19 --set C=population.name=Altai --counts",
  );
  addWindowOptions(addSetOptions(command))
    .addOption(new Option("--counts", "give each tree's counts instead").conflicts([...WINDOW_FLAGS, "ranks"]))
    .addOption(
      new Option("--ranks", "give the rank of each whole tree instead").conflicts([...WINDOW_FLAGS, ...SET_FLAGS]),
    )
    .option("--json", "print a JSON object a line")
    .addHelpText("after", `\nThe sets are by default the populations that have samples.\n${WHERE_HELP}`)
    .action(async (file: string, flags: Flags) => {
      const setsOf = setMaker(hasSets(flags) ? flags : { ...flags, byPopulation: true }, context.task);
      const windowsOf = await windowMaker(file, flags, context.reading);
      await withTreeSequence([file, flags.recmap], flags, context, async (ts, sink, task) => {
        if (flags.ranks) return writeText(sink, lines(ranks(ts), flags.json));
        const options = { ...task, sampleSets: await setsOf(ts), windows: windowsOf(ts) };
        return writeText(sink, lines((flags.counts ? counts : percentages)(ts, options), flags.json));
      });
    });
}
