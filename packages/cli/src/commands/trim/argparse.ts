// cutadapt's command lines follow Python's argparse, and pipelines rely on its habits: long options cut to any unique
// prefix, clustered short ones, attached values and negative numbers as values. commander has none of these.
import { invalidOption, quote } from "@haplokit/core/internal";

export interface Flag {
  /** Every spelling, such as `-a` and `--adapter`. */
  names: readonly string[];
  /** What the help calls its value. Without one it is a switch. */
  value?: string;
  /** Without it the help leaves the flag out. */
  help?: string;
}

export interface ParsedArguments<Key extends string> {
  /** In the order given. A switch's value is empty. */
  flags: { key: Key; name: string; value: string }[];
  positionals: string[];
}

const NEGATIVE_NUMBER = /^-(\d+|\d*\.\d+)$/;
const HINT = "See haplokit trim --help.";

export function parseArguments<Key extends string>(
  argv: readonly string[],
  flags: Record<Key, Flag>,
): ParsedArguments<Key> {
  const keys = new Map(
    (Object.keys(flags) as Key[]).flatMap((key) => flags[key].names.map((name) => [name, key] as const)),
  );
  const isFlag = (word: string) =>
    /^-./s.test(word) &&
    !NEGATIVE_NUMBER.test(word) &&
    (word.startsWith("--") || keys.has(word.slice(0, 2)) || !word.includes(" "));
  const parsed: ParsedArguments<Key> = { flags: [], positionals: [] };
  const rest = [...argv];

  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "--") parsed.positionals.push(...rest.splice(0));
    else if (!isFlag(word)) parsed.positionals.push(word);
    else {
      const { name, key, attached } = resolve(word, keys);
      const isSwitch = flags[key].value === undefined;
      if (isSwitch && attached !== undefined) {
        if (name.startsWith("--") || attached === "") throw invalidOption(`${name} takes no value`, HINT);
        rest.unshift(`-${attached}`);
      }
      const value = isSwitch ? "" : (attached ?? (rest.length > 0 && !isFlag(rest[0]) ? rest.shift() : undefined));
      if (value === undefined)
        throw invalidOption(`${name} needs a value`, `If that starts with a dash, write ${name}=VALUE.`);
      parsed.flags.push({ key, name, value });
    }
  }
  return parsed;
}

function resolve<Key>(word: string, keys: Map<string, Key>): { name: string; key: Key; attached?: string } {
  const [, given, attached] =
    (word.startsWith("--") ? /^([^=]*)(?:=(.*))?$/s : /^(..)(?:=?(.+)|=)?$/s).exec(word) ?? [];
  const candidates = [...keys].filter(([name]) =>
    keys.has(given) ? name === given : given.length > 2 && name.startsWith(given),
  );
  if (candidates.length === 0) throw invalidOption(`unknown option ${quote(given)}`, HINT);
  if (new Set(candidates.map(([, key]) => key)).size > 1) {
    throw invalidOption(
      `the option ${given} is ambiguous`,
      `It could be ${candidates.map(([name]) => name).join(", ")}.`,
    );
  }
  return { name: candidates[0][0], key: candidates[0][1], attached };
}

const HELP_COLUMN = 34;
const HELP_WIDTH = 110;

export function describeFlags(flags: Record<string, Flag>): string {
  const wrapping = new RegExp(`\\S.{0,${HELP_WIDTH - HELP_COLUMN - 1}}(?=\\s|$)`, "g");
  const indent = `\n${" ".repeat(HELP_COLUMN)}`;
  const rows = Object.values(flags).flatMap(({ names, value, help }) => {
    const usage = `  ${names.join(", ")}${value ? ` ${value}` : ""}  `;
    const label = usage.length > HELP_COLUMN ? usage.trimEnd() + indent : usage.padEnd(HELP_COLUMN);
    return help ? label + help.match(wrapping)?.join(indent) : [];
  });
  return rows.join("\n");
}
