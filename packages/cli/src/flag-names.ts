import { respell } from "@haplokit/core/internal";

/** The flags that are not simply a library's option with hyphens. */
const FLAGS: Record<string, string> = {
  annotation: "--input-annotation",
  columns: "--output-columns-selection",
  format: "--from",
  includeTrees: "--no-trees",
  missingDataCharacter: "--missing",
  pathogenJson: "--input-pathogen-json",
  positionTransform: "--positions plus-one",
  reference: "--input-ref",
  tag: "--dataset-tag",
  tree: "--input-tree",
};

/** Where to go when the command that is running has no flag for an option. */
const OTHER_COMMANDS: Record<string, string> = { format: "haplokit recmap convert", eachRoot: "haplokit trees newick" };

/** A message as a command's user knows its `options`: `dateColumn` is --date-column, if that is among the `flags`. */
export function withFlagNames(message: string, options: readonly string[] = [], flags: readonly string[] = []): string {
  return respell(message, options, (name) => {
    // Where `format` is what is read, --format is what is written.
    const usual = name === "format" ? [] : [`--${name.replace(/(?<=[a-z])[A-Z]/g, "-$&").toLowerCase()}`];
    return [FLAGS[name] ?? "", ...usual].find((flag) => flags.includes(flag.split(" ")[0])) ?? OTHER_COMMANDS[name];
  });
}
