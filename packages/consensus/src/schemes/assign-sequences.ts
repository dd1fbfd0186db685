// Which of the reference's sequences each of a scheme's sequence names stands for.
import { HaplokitError } from "@haplokit/core";
import { listed } from "@haplokit/core/internal";
import type { NamedSequence } from "@haplokit/mapper";
import { groupBy } from "./group-by.ts";
import type { Amplicon, Warn } from "./scheme.ts";

/** An accession without its version or description. */
const accessionOf = (name: string) =>
  name
    .split(/\s/, 1)[0]
    .replace(/\.\d+$/, "")
    .toLowerCase();

export const otherReference = (reason: string, file: string): HaplokitError =>
  new HaplokitError("HAPLOKIT_SCHEME_OTHER_REFERENCE", reason, {
    file,
    hint: "Give the reference that the scheme was made for, with the names that the first column of its BED has.",
  });

/** The amplicons of each sequence that has any, in the reference's order. */
export function assignSequences(
  amplicons: readonly Amplicon[],
  references: readonly NamedSequence[],
  file: string,
  warn: Warn,
): Map<NamedSequence, Amplicon[]> {
  const names = new Set(amplicons.map(({ sequenceName }) => sequenceName));
  const byName = new Map(references.map((reference) => [reference.name, reference]));
  const unclaimed = groupBy(
    references.filter(({ name }) => !names.has(name)),
    ({ name }) => accessionOf(name),
  );
  const targets = new Map<string | undefined, NamedSequence>();
  const [renamed, missing]: string[][] = [[], []];
  for (const name of names) {
    if (name === undefined) {
      if (references.length > 1) {
        throw otherReference(`the scheme names no sequence, and the reference has ${references.length}`, file);
      }
      targets.set(name, references[0]);
      continue;
    }
    const alike = names.size === 1 && references.length === 1 ? references : unclaimed.get(accessionOf(name));
    const target = byName.get(name) ?? (alike?.length === 1 ? alike[0] : undefined);
    if (!target) missing.push(name);
    else targets.set(name, target);
    if (target && !byName.has(name)) {
      renamed.push(name);
      unclaimed.delete(accessionOf(name));
    }
  }

  const assigned = groupBy(amplicons, ({ sequenceName }) => targets.get(sequenceName));
  const bare = references.filter((reference) => !assigned.has(reference)).map(({ name }) => name);
  if (missing.length > 0 && bare.length > 0) {
    throw otherReference(`the primers are on ${listed(missing)}, but the reference has ${listed(bare)}`, file);
  }
  if (renamed.length > 0) {
    const theirs = listed(renamed.map((name) => targets.get(name)?.name ?? name));
    warn(`the scheme was made for ${listed(renamed)}, and is used on ${theirs}, which must have the same coordinates`);
  }
  if (missing.length > 0) warn(`the reference lacks ${listed(missing)}, so the primers there are left out`);
  // A scheme without its source was placed before, and has had this warning.
  if (bare.length > 0 && amplicons[0].source) warn(`the scheme has no primers on ${listed(bare)}`);
  return new Map(references.filter((each) => assigned.has(each)).map((each) => [each, assigned.get(each) ?? []]));
}
