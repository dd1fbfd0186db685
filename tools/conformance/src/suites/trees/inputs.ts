import { TABLE_NAMES, TableCollection, type TableName } from "@haplokit/tables";
import { readTablesFile } from "@haplokit/tables/node";
import { type Tree, TreeSequence } from "@haplokit/trees";
import { load } from "@haplokit/trees/node";
import type { Resolve } from "../../suite.ts";

type InlineTables = { sequenceLength: number } & Partial<Record<TableName, object[]>>;

interface InputArguments {
  file?: string;
  tables?: InlineTables;
  index?: number;
}

/** Cases spell the numbers that JSON lacks as strings. */
export function withNumbers<Value>(value: Value): Value {
  const isSpelled = (item: unknown) => item === "NaN" || item === "Infinity" || item === "-Infinity";
  return JSON.parse(JSON.stringify(value), (_, item) => (isSpelled(item) ? Number(item) : item));
}

function build(inline: InlineTables): TableCollection {
  const tables = new TableCollection(inline.sequenceLength);
  for (const name of TABLE_NAMES) for (const row of inline[name] ?? []) tables[name].addRow(row as never);
  return tables;
}

type Handler<Input, Arguments> = (input: Input, args: Arguments, resolve: Resolve) => unknown;

/** A call on a case's tables. The handler gets the other arguments. */
export function onTables<Arguments>(handle: Handler<TableCollection, Arguments>) {
  return async (given: Arguments & InputArguments, resolve: Resolve) => {
    const { file, tables, ...args } = withNumbers(given);
    return handle(tables ? build(tables) : await readTablesFile(resolve(String(file))), args as Arguments, resolve);
  };
}

export function onTreeSequence<Arguments>(handle: Handler<TreeSequence, Arguments>) {
  return async (given: Arguments & InputArguments, resolve: Resolve) => {
    const { file, tables, ...args } = withNumbers(given);
    const ts = tables ? new TreeSequence(build(tables)) : await load(resolve(String(file)));
    return handle(ts, args as Arguments, resolve);
  };
}

export function onTree<Arguments>(handle: Handler<Tree, Arguments>) {
  return onTreeSequence<Arguments & InputArguments>((ts, args, resolve) =>
    handle(ts.atIndex(args.index ?? 0), args, resolve),
  );
}
