import { invalidOption, quote } from "@haplokit/core/internal";
import type { Samples } from "./samples.ts";
import { type MetadataValue, rowValue } from "./values.ts";

/** For each field: the value that it must have, a list of those that it may have, or a test. */
export type SampleQuery = Readonly<
  Record<string, MetadataValue | readonly MetadataValue[] | ((value: MetadataValue) => unknown)>
>;

export async function samplesWhere(samples: Samples, query: SampleQuery, signal?: AbortSignal): Promise<string[]> {
  const tests = Object.entries(query).map(([field, condition]) => {
    const { dtype } = samples.descriptor(field);
    if (typeof condition === "function") return [field, condition] as const;
    const type = dtype === "string" ? "string" : dtype === "bool" ? "boolean" : "number";
    const allowed = new Set<MetadataValue>([condition].flat());
    for (const value of allowed) {
      if (typeof (value ?? 0) === type && value !== undefined) continue;
      throw invalidOption(`${quote(field)} holds ${type}s, so it can never equal ${JSON.stringify(value)}`);
    }
    return [field, (value: MetadataValue) => allowed.has(value)] as const;
  });
  const ids = await samples.ids(signal);
  let chosen = await samples.indexesOf(undefined);
  for (const [field, test] of tests) {
    const column = await samples.column(field, undefined, signal);
    chosen = chosen.filter((sample) => test(rowValue(column[sample])));
  }
  return Array.from(chosen, (sample) => ids[sample]);
}
