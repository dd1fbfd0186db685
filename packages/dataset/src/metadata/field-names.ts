import { HaplokitError } from "@haplokit/core";
import { option, quote, wording } from "@haplokit/core/internal";
import { checkLimit, MAX_FIELDS } from "../limits.ts";

const MAX_NAME_BYTES = 240;

function badName(field: string, why: string, file?: string): HaplokitError {
  return new HaplokitError("HAPLOKIT_DATASET_BAD_FIELD", `${quote(field)} cannot be a field: ${why}`, {
    file,
    hint: wording`Rename it, or leave it out. Columns are chosen with ${option("fields")}.`,
  });
}

/** A field is the folder `sample_NAME`. */
export function checkFolderName(field: string, file?: string): void {
  if (field === "" || /[/\\\p{Cc}\p{Cs}]/u.test(field) || new TextEncoder().encode(field).length > MAX_NAME_BYTES) {
    throw badName(
      field,
      `a name needs 1 to ${MAX_NAME_BYTES} bytes, and no slash, backslash or control character`,
      file,
    );
  }
}

/** A store must survive a copy to macOS or Windows, where names that differ only in case are one folder. */
export function checkNewFields(fields: Iterable<string>, stored: readonly string[], file?: string): void {
  const folded = (name: string) => name.normalize().toLowerCase();
  const taken = new Map(stored.map((name) => [folded(name), name]));
  for (const field of fields) {
    if (stored.includes(field)) continue;
    checkLimit("the dataset", taken.size + 1, MAX_FIELDS, "fields", wording`Choose some with ${option("fields")}.`);
    checkFolderName(field, file);
    if (folded(field) === "id") throw badName(field, "that name is kept for the sample ids", file);
    const twin = taken.get(folded(field));
    if (twin !== undefined) throw badName(field, `it differs only in case from ${quote(twin)}`, file);
    taken.set(folded(field), field);
  }
}
