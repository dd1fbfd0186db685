// The flags that every command which takes a table or a list has.
import { existsSync, statSync } from "node:fs";
import path from "node:path";
import type { TaskOptions } from "@haplokit/core";
import { invalidOption, listed, quote } from "@haplokit/core/internal";
import { snakeCase } from "@haplokit/core/internal/text";
import type { Decision, LayoutOptions, TableLayout, TableReadOptions } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import { type Command, Option } from "commander";

/** The flags that may start with `FILE=`, and the names of their values. */
const LAYOUT_FLAGS: Record<string, Record<string, string> | undefined> = {
  worksheet: undefined,
  delimiter: { comma: ",", tab: "\t", semicolon: ";", bar: "|", spaces: "whitespace" },
  headerLine: undefined,
  decimalMark: { point: ".", comma: "," },
};
const flagOf = (key: string): string => `--${snakeCase(key).replaceAll("_", "-")}`;
export const isLayoutFlag = (option: Option): boolean => Object.hasOwn(LAYOUT_FLAGS, option.attributeName());

const tableNames = new WeakMap<Command, string[]>();
/** What to say of each file that a flag is for, until a reader asks for that file's options. */
const unreadFiles = new WeakMap<Command, Map<string, string>>();

export const encodingOption = (): Option =>
  new Option("--encoding <name>", "the code page, such as windows-1250, if the text is not Unicode");

/** Says that the command's options or arguments of these `names` are tables or lists, and gives it the flags for them. */
export function takesTables(command: Command, ...names: string[]): Command {
  const earlier = tableNames.get(command);
  tableNames.set(command, [...(earlier ?? []), ...names]);
  if (earlier) return command;
  const repeatable = (flags: string, description: string) =>
    new Option(flags, description).argParser((text, others: string[] = []) => [...others, text]);
  const options = [
    repeatable("--worksheet <name>", "the sheet of an .xlsx workbook (default: the first)"),
    repeatable("--delimiter <name>", "comma, tab, semicolon, bar or spaces (default: detected)"),
    repeatable("--header-line <n>", "the header's line, or 0 for none (default: detected)"),
    repeatable("--decimal-mark <name>", "point or comma (default: detected)"),
    encodingOption(),
    new Option("--strict", "refuse to guess how a table is to be read"),
    new Option("--explain-tables", "say on standard error how each table is read, and why"),
  ];
  const heading = "Reading tables (the first four take FILE=VALUE for one table of several):";
  for (const option of options) command.addOption(option.helpGroup(heading));
  return command;
}

/** For a checking command, whose `--strict` fails it for what it finds, and not for a guess. */
export function describeStrict(command: Command, description: string): Command {
  for (const option of command.options) if (option.long === "--strict") option.description = description;
  return command;
}

/** Takes the flags for tables out of a parsed command, and returns them as the libraries' options. */
export function takeTableOptions(command: Command, task: TaskOptions, note: (text: string) => void): TableReadOptions {
  const names = tableNames.get(command);
  if (!names) return task;
  const words = command.registeredArguments.map((argument, at) => [argument.name(), command.processedArgs[at]]);
  const given = { ...Object.fromEntries(words), ...command.opts() };
  const isFolder = (file: string) => existsSync(file) && statSync(file).isDirectory();
  const tables = names.flatMap((name) => given[name] || []).filter((file: string) => !isFolder(file));
  const layouts: Record<string, LayoutOptions> = {};
  const unread = new Map<string, string>();
  unreadFiles.set(command, unread);
  // Only its reader knows of a table that is in a folder, or that another table names, and how its path is spelt.
  const byFile = new Proxy(layouts, {
    get(_, name) {
      const file = path.resolve(String(name));
      unread.delete(file);
      return layouts[file];
    },
  });
  const { encoding, strict, explainTables } = given;
  const options: TableReadOptions = { ...task, encoding, strict, byFile };
  for (const key of Object.keys(LAYOUT_FLAGS)) {
    for (const text of given[key] ?? []) {
      const [, named, rest] = /^(.+)=(.*)$/s.exec(text) ?? [];
      const isForOne = named === "-" || (named !== undefined && existsSync(named));
      const value = layoutValue(key, isForOne ? rest : text);
      // A text file has no sheets, so this flag cannot make the wrong table be misread.
      if (key === "worksheet" && !isForOne) options.worksheet = text;
      else {
        const main = key === "delimiter" && names.includes("table") ? [given.table ?? []].flat() : tables;
        // A script may give this flag whether or not it has a table.
        if (key === "delimiter" && !isForOne && main.length === 0) {
          task.onWarning?.("--delimiter has no table to apply to. To name one, write --delimiter FILE=NAME.");
          continue;
        }
        const { name } = fileSource(isForOne ? named : onlyTable(main, flagOf(key), text));
        const file = path.resolve(name);
        layouts[file] = { ...layouts[file], [key]: value };
        unread.set(file, `${flagOf(key)} had no effect, since ${name} was not read as a table`);
      }
    }
  }
  for (const key of [...Object.keys(LAYOUT_FLAGS), "strict", "explainTables"]) delete command.opts()[key];
  return explainTables ? { ...options, onLayout: (layout) => note(explain(layout)) } : options;
}

export function warnOfUnreadTables(command: Command, { onWarning }: TaskOptions): void {
  for (const message of unreadFiles.get(command)?.values() ?? []) onWarning?.(message);
}

function layoutValue(key: string, text: string): string | number {
  const choices = LAYOUT_FLAGS[key];
  if (key === "worksheet" || Object.values(choices ?? {}).includes(text)) return text;
  if (choices ? Object.hasOwn(choices, text) : /^\d{1,9}$/.test(text)) return choices?.[text] ?? Number(text);
  const wanted = choices ? `one of ${Object.keys(choices).join(", ")}` : "a whole number from 0";
  throw invalidOption(`${flagOf(key)} must be ${wanted}, not ${quote(text)}`);
}

function onlyTable(tables: string[], flag: string, text: string): string {
  if (tables.length === 1) return tables[0];
  if (tables.length === 0)
    throw invalidOption(`${flag} needs a table`, `For one in a folder, write ${flag} FILE=${text}.`);
  throw invalidOption(`${flag} could be meant for any of ${listed(tables)}`, `Write ${flag} FILE=${text}.`);
}

/** The layout flags again, each with the file that it was meant for, apart from those for `sheet`. */
export function layoutWords({ worksheet, byFile = {} }: TableReadOptions, sheet: string): string[] {
  const words = Object.entries(byFile).flatMap(([file, layout]) =>
    Object.entries(existsSync(file) && file !== path.resolve(sheet) ? layout : {}).map(
      ([key, value]) => `${flagOf(key)}=${file}=${value}`,
    ),
  );
  return worksheet === undefined ? words : [`--worksheet=${worksheet}`, ...words];
}

function explain({ file, worksheet, delimiter, headerLine, titles, decimalMarks }: TableLayout): string {
  const told = (what: string, { value, reason }: Decision<unknown>) =>
    `${what}: ${JSON.stringify(value)}, because ${reason}`;
  const lines = [
    ...(worksheet ? [told("worksheet", worksheet)] : []),
    told("delimiter", delimiter),
    ...titles.map(({ line, text }) => `title on line ${line}: ${quote(text)}`),
    told("header line", headerLine),
    ...decimalMarks.map((mark, column) => told(`decimal mark of column ${column + 1}`, mark)),
  ];
  return `${file}:\n${lines.map((line) => `  ${line}\n`).join("")}`;
}
