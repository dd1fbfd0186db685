import { HaplokitError } from "@haplokit/core";

/** What is read of a `Tree` from `@haplokit/trees`. */
export interface ArgTree {
  parent(node: number): number;
  numSamples(node: number): number;
  sites(): Iterable<number>;
}

/** What is read of a `TreeSequence` from `@haplokit/trees`. Naming only that keeps the package free of trees. */
export interface Arg {
  readonly tables: {
    readonly metadata: unknown;
    readonly nodes: {
      readonly flags: Uint32Array;
      readonly time: Float64Array;
      metadataObject(node: number): Record<string, unknown> | undefined;
    };
    readonly edges: { readonly parent: Int32Array };
    readonly sites: { readonly position: Float64Array; ancestralStateOf(site: number): string };
    readonly mutations: {
      readonly site: Int32Array;
      readonly node: Int32Array;
      readonly parent: Int32Array;
      readonly time: Float64Array;
      derivedStateOf(mutation: number): string;
    };
  };
  readonly siteMutationOffsets: Int32Array;
  trees(): Iterable<ArgTree>;
  edgeDiffs(): Iterator<{ edgesIn: Int32Array }, void>;
}

const DAY_MS = 86_400_000;

/** Each time, in days before the ARG's `time_zero_date`, as `YYYY-MM-DD`. An unknown time gives null. */
export function datesOf({ tables }: Arg, times: Float64Array): (string | null)[] {
  const zeroDate = (tables.metadata as { time_zero_date?: unknown } | null)?.time_zero_date;
  const zero = typeof zeroDate === "string" && /^\d{4}-\d\d-\d\d$/.test(zeroDate) ? Date.parse(zeroDate) : Number.NaN;
  if (Number.isNaN(zero)) {
    throw new HaplokitError("HAPLOKIT_DATASET_NOT_AN_ARG", "this is no sc2ts ARG: its metadata has no time_zero_date", {
      hint: "Use an ARG whose metadata sc2ts has minimised, as its published ones are.",
    });
  }
  const known = new Map<number, string | null>();
  return Array.from(times, (time) => {
    const days = Math.trunc(time);
    if (!known.has(days)) known.set(days, new Date(zero - days * DAY_MS).toJSON()?.split("T")[0] ?? null);
    return known.get(days) ?? null;
  });
}
