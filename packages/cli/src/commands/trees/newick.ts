import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import type { OutputFlags } from "../../output.ts";
import { integerArgument, numberArgument } from "../../program.ts";
import { fileCommand, withTreeSequence } from "./files.ts";
import { labelsFrom, labelsOption } from "./labels.ts";

interface Flags extends OutputFlags {
  index?: number;
  position?: number;
  precision?: number;
  labels?: string;
  branchLengths: boolean;
  eachRoot?: boolean;
}

export function defineNewick(program: Command, context: Context): void {
  fileCommand(
    program,
    "newick",
    "write the trees as Newick, one a line",
    "chr22.trees -o trees.nwk",
    "sars-cov-2.tsz --position 23000 --labels sample_id",
  )
    .addOption(new Option("--index <n>", "only this tree, from 0").argParser(integerArgument).conflicts("position"))
    .option("--position <x>", "only the tree that covers this position", numberArgument)
    .option("-p, --precision <decimals>", "of branch lengths (default: 0 for whole times, else 17)", integerArgument)
    .addOption(labelsOption())
    .option("--no-branch-lengths", "write the topology alone")
    .option("--each-root", "write a line for each root of a tree that has several")
    .action((file: string, flags: Flags) =>
      withTreeSequence([file], flags, context, async (ts, sink, task) => {
        await ts.writeNewick(sink, {
          ...task,
          index: flags.position === undefined ? flags.index : ts.at(flags.position).index,
          precision: flags.precision,
          nodeLabels: labelsFrom(ts, flags.labels),
          includeBranchLengths: flags.branchLengths,
          eachRoot: flags.eachRoot,
        });
      }),
    );
}
