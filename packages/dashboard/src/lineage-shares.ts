import type { WarningDetails } from "@haplokit/core";
import { type Input, readBytes } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import type { PartialDate } from "@haplokit/io/internal/table";
import { type CountOptions, countLineages, type Hierarchy } from "@haplokit/taxonomy";
import { checkOptions } from "./option-keys.ts";
import type { LineageShares } from "./page-data.ts";

type DatedSample = { readonly sample: string; readonly date?: string | null };

const ISO_DATE = /^\d{4}(-\d\d){0,2}/;
const DEFAULT_MIN_SHARE = 0.05;

/**
 * The shares of lineage groups in a pangolin or Nextclade table, by week unless `by` says otherwise. A table without
 * dates takes those of `samples`. Without targets or a limit, each group has at least 5% of the rows.
 */
export async function lineageShares(
  table: Input,
  hierarchy: Hierarchy,
  given: CountOptions & { samples?: readonly DatedSample[] } = {},
): Promise<LineageShares> {
  const { samples = [], ...options } = checkOptions("lineageShares", given);
  const { by = "week", targets, minCount, minShare, asOf } = options;
  const isGrouped = [targets, minCount, minShare, asOf].some((choice) => choice !== undefined);
  const name = options.name ?? inputName(table);
  const counting = { ...options, name, minShare: isGrouped ? minShare : DEFAULT_MIN_SHARE };
  const bytes = await readBytes(table, options);

  const warnings: [string, WarningDetails?][] = [];
  const onWarning = (...warning: [string, WarningDetails?]) => warnings.push(warning);
  const counts = await countLineages(bytes, hierarchy, { dateOf: datesOf(samples), ...counting, by, onWarning });
  if (counts.length > 0) {
    for (const warning of warnings) options.onWarning?.(...warning);
    return { by, counts };
  }
  options.onWarning?.(`${name}: no row has a date that tells the ${by}, so its lineages are not shown over time`);
  return { counts: await countLineages(bytes, hierarchy, { ...counting, by: undefined }) };
}

function datesOf(samples: readonly DatedSample[]): (sequence: string) => PartialDate | undefined {
  const dates = new Map(samples.map(({ sample, date }) => [sample, date]));
  return (sequence) => {
    // Consensus programs add to the sample's name: `S1.masked`, `S1/ARTIC/medaka`, `S1 description`.
    const date = dates.get(sequence) ?? dates.get(sequence.replace(/(\.masked)?([\s/].*)?$/, ""));
    const [year, month, day] =
      ISO_DATE.exec(date ?? "")?.[0]
        .split("-")
        .map(Number) ?? [];
    return { year, month, day };
  };
}
