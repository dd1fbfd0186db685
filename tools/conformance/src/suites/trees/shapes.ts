import { TABLE_NAMES, type TableCollection } from "@haplokit/tables";

export const hexOf = (array: ArrayBufferView): string =>
  Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString("hex");

export const columnShape = (array: ArrayBufferView, hex?: boolean): unknown =>
  hex || array instanceof Uint8Array ? hexOf(array) : array;

function columnsShape(columns: object, hex?: boolean): Record<string, unknown> {
  return Object.fromEntries(Object.entries(columns).map(([name, array]) => [name, columnShape(array, hex)]));
}

/** The suite's "Tables". */
export function tablesShape(tables: TableCollection, hex?: boolean): Record<string, unknown> {
  const metadataOf = (holder: TableCollection | TableCollection["referenceSequence"]) => ({
    metadata: hexOf(holder.metadataBytes),
    metadataSchema: holder.metadataSchemaText,
  });
  const { sequenceLength, timeUnits, indexes, referenceSequence: reference } = tables;
  const eachTable = TABLE_NAMES.map((name) => [
    name,
    {
      ...columnsShape(tables[name].columns(), hex),
      ...(name !== "provenances" && { metadataSchema: tables[name].metadataSchemaText }),
    },
  ]);
  return {
    sequenceLength,
    timeUnits,
    ...metadataOf(tables),
    referenceSequence: reference.isEmpty
      ? null
      : { data: reference.data, url: reference.url, ...metadataOf(reference) },
    ...Object.fromEntries(eachTable),
    indexes: columnsShape(indexes ?? {}, hex),
  };
}
