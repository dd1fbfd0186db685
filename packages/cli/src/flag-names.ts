import { respell } from "@haplokit/core/internal";

/** The flags that are not simply a library's option with hyphens. */
const FLAGS: Record<string, string> = {
  format: "--from",
  includeTrees: "--no-trees",
  missingDataCharacter: "--missing",
  positionTransform: "--positions plus-one",
};

/** Where to go when the command that is running has no flag for an option. */
const OTHER_COMMANDS: Record<string, string> = { format: "haplokit recmap convert", eachRoot: "haplokit trees newick" };

/** A message as a command's user knows its `options`: `dateColumn` is --date-column, if that is among the `flags`. */
export function withFlagNames(message: string, options: readonly string[] = [], flags: readonly string[] = []): string {
  return respell(message, options, (name) => {
    const flag = FLAGS[name] ?? `--${name.replace(/(?<=[a-z])[A-Z]/g, "-$&").toLowerCase()}`;
    return flags.includes(flag.split(" ")[0]) ? flag : OTHER_COMMANDS[name];
  });
}
