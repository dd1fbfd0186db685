export type Dtype = "string" | "bool" | "int8" | "int16" | "int32" | "int64" | "float64";

export interface TypedValues {
  dtype: Dtype;
  values: ArrayLike<string | number | boolean>;
}

/** A number that is missing is null. Text that is missing is empty. */
export type MetadataValue = string | number | boolean | null;

/** A value for each sample. `int64` and `float64` fields are `Float64Array`s, with NaN for a missing number. */
export type MetadataColumn = string[] | boolean[] | Int8Array | Int16Array | Int32Array | Float64Array;

export interface FieldDescriptor {
  readonly field: string;
  readonly dtype: Dtype;
  readonly description: string;
}

export const rowValue = (item: string | number | boolean): MetadataValue => (Number.isNaN(item) ? null : item);

/** A value as a table would spell it, so that it reads back the same. */
export function cellText(value: MetadataValue | undefined): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  return value === null || value === undefined || Number.isNaN(value) ? "" : String(value);
}
