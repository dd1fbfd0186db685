import type { Context } from "../../context.ts";
import { examples, runProgram } from "../../program.ts";
import { defineAggregate } from "./aggregate.ts";
import { defineCompress } from "./compress.ts";
import { defineCounts } from "./counts.ts";
import { defineExpand } from "./expand.ts";
import { defineKey } from "./key.ts";
import { defineParents } from "./parents.ts";
import { defineTree } from "./tree.ts";

const SUBCOMMANDS = [defineExpand, defineCompress, defineParents, defineTree, defineAggregate, defineCounts, defineKey];

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("lineage", argv, context, (program) => {
    program.description("Pango lineage names, their trees, and their aggregation into groups.");
    program.addHelpText("after", examples("haplokit lineage expand --alias-key alias_key.json JN.1"));
    for (const define of SUBCOMMANDS) define(program, context);
  });
}
