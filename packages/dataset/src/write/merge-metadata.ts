import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { listed, quote, throwIfAborted } from "@haplokit/core/internal";
import type { ZarrWriter } from "@haplokit/zarr/internal";
import { isDateField, isOtherDate } from "../metadata/dates.ts";
import {
  kindOfCell,
  kindOfDtype,
  type NewField,
  type NewMetadata,
  typedValues,
  widerKind,
} from "../metadata/field-types.ts";
import type { Samples } from "../metadata/samples.ts";
import { cellText } from "../metadata/values.ts";
import { describeField, type Layout, writeField } from "./layout.ts";

export function withoutMetadata(ids: readonly string[], file?: string, field?: string): HaplokitError {
  const samples = `${ids.length > 1 ? "samples" : "sample"} ${listed(ids)}`;
  const reason = `there is no ${field === undefined ? "metadata" : `value of ${quote(field)}`} for ${samples}`;
  return new HaplokitError("HAPLOKIT_DATASET_NO_METADATA", reason, { file, hint: "Every sample needs every field." });
}

/** New samples need a row with every stored field. So do the stored samples, unless this is an append of known fields. */
export function checkCoverage({ name, hasRow, fields }: NewMetadata, ids: readonly string[], stored?: Samples): void {
  if (ids.length === 0) {
    throw new HaplokitError("HAPLOKIT_DATASET_NO_SAMPLE", "there are no samples for this metadata to describe", {
      file: name,
      hint: "Import alignments first, or with it.",
    });
  }
  const newIds = ids.slice(stored?.count);
  const storedFields = stored?.fields.map(({ field }) => field) ?? [];
  const newField = [...fields.keys()].find((field) => !storedFields.includes(field));
  const lackingNew = newIds.filter((_, i) => !hasRow[ids.length - newIds.length + i]);
  if (lackingNew.length > 0) throw withoutMetadata(lackingNew, name);
  const lacking = ids.filter((_, sample) => !hasRow[sample]);
  if (lacking.length > 0 && newIds.length === 0) throw withoutMetadata(lacking, name);
  if (lacking.length > 0 && newField !== undefined) throw withoutMetadata(lacking, name, newField);
  const absentField = storedFields.find((field) => !fields.has(field));
  if (newIds.length > 0 && absentField !== undefined) throw withoutMetadata(newIds, name, absentField);
}

/** Text fields of numbers, or of dates as they were written, are text by choice: `4.10` must not become 4.1 later. */
export async function fieldsKeptAsText(stored: Samples): Promise<string[]> {
  const isNumber = (cell: string) => ["integer", "decimal"].includes(kindOfCell(cell, true));
  const found: string[] = [];
  for (const { field, dtype } of stored.fields) {
    if (dtype !== "string") continue;
    const cells = ((await stored.column(field)) as string[]).filter((cell) => cell.trim() !== "");
    if ((cells.length > 0 && cells.every(isNumber)) || (isDateField(field) && cells.some(isOtherDate)))
      found.push(field);
  }
  return found;
}

/** Samples without a row keep their stored values, and the field's type widens to hold both. */
async function withStoredValues(
  field: string,
  added: NewField,
  hasRow: Uint8Array,
  stored: Samples,
): Promise<NewField> {
  const column = await stored.column(field);
  const storedKind = kindOfDtype(stored.descriptor(field).dtype);
  let { kind } = added;
  const cells = added.cells.map((cell, sample) => {
    if (hasRow[sample]) return cell;
    const kept = cellText(column[sample]);
    if (kept !== "") kind = widerKind(kind, storedKind);
    return kept;
  });
  return { kind, cells };
}

export async function writeMetadata(
  zarr: ZarrWriter,
  layout: Layout,
  { hasRow, fields }: NewMetadata,
  stored: Samples | undefined,
  { signal, onWarning }: TaskOptions,
): Promise<void> {
  const keepsSome = hasRow.includes(0);
  for (const [field, added] of fields) {
    throwIfAborted(signal);
    const merged = stored && keepsSome ? await withStoredValues(field, added, hasRow, stored) : added;
    const values = typedValues(merged);
    await writeField(zarr, layout, field, values);
    const before = stored?.fields.find((descriptor) => descriptor.field === field)?.dtype;
    if (!before) describeField(zarr, field, "");
    else if (before !== "string" && values.dtype === "string") {
      onWarning?.(`${quote(field)} was ${before} and is now text, since not all the new values are of that kind`);
    }
  }
}
