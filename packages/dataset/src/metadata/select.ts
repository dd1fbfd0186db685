import type { TaskOptions } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import {
  COMPARISON_HINT,
  type Comparison,
  type FieldTest,
  fieldTests,
  parseComparison,
} from "@haplokit/core/internal/comparisons";
import type { Samples } from "./samples.ts";
import { type MetadataValue, rowValue } from "./values.ts";

/** For each field: the value that it must have, a list of those that it may have, or a test. */
export type SampleQuery = Readonly<
  Record<string, MetadataValue | readonly MetadataValue[] | ((value: MetadataValue) => unknown)>
>;

export interface SamplesWhereOptions extends TaskOptions {
  /** Choose only among these, and keep their order. */
  samples?: Iterable<string>;
}

type Test = Pick<FieldTest, "field" | "holds"> & Partial<FieldTest>;

function queryTests(samples: Samples, query: SampleQuery): Test[] {
  return Object.entries(query).map(([field, condition]) => {
    const { dtype } = samples.descriptor(field);
    if (typeof condition === "function") return { field, holds: (value) => Boolean(condition(value as MetadataValue)) };
    const type = dtype === "string" ? "string" : dtype === "bool" ? "boolean" : "number";
    const allowed = new Set<unknown>([condition].flat());
    for (const value of allowed) {
      if (typeof (value ?? 0) === type && value !== undefined) continue;
      throw invalidOption(`${quote(field)} holds ${type}s, so it can never equal ${JSON.stringify(value)}`);
    }
    return { field, holds: (value) => allowed.has(value) };
  });
}

/** A field of True and False is a condition by itself, and `!` turns it round. */
function comparisonOf(samples: Samples, condition: string): Comparison {
  if (typeof condition !== "string") throw invalidOption("a condition must be text, as in Country=Peru");
  const comparison = parseComparison(condition);
  if (comparison) return comparison;
  const [, not, field] = /^(!?)\s*(.*)$/s.exec(condition.trim()) as string[];
  if (samples.fields.some((known) => known.field === field && known.dtype === "bool")) {
    return { field, operator: not ? "!=" : "=", text: "true" };
  }
  throw invalidOption(
    `the condition ${quote(condition)} is not a comparison`,
    `${COMPARISON_HINT} ${samples.fieldsHint}`,
  );
}

export async function samplesWhere(
  samples: Samples,
  query: SampleQuery | string | readonly string[],
  { samples: among, signal, onWarning }: SamplesWhereOptions,
): Promise<string[]> {
  const isText = typeof query === "string" || Array.isArray(query);
  const tests: Test[] = isText
    ? fieldTests([query as string | string[]].flat().map((condition) => comparisonOf(samples, condition)))
    : queryTests(samples, query as SampleQuery);
  const ids = await samples.ids(signal);
  let chosen = await samples.indexesOf(among, signal);
  for (const { field, holds, observe, conclude } of tests) {
    const column = await samples.column(field, undefined, signal);
    if (observe) for (const value of column) observe(value);
    conclude?.(onWarning);
    chosen = chosen.filter((sample) => holds(rowValue(column[sample])));
  }
  return Array.from(chosen, (sample) => ids[sample]);
}
