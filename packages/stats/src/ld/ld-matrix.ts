import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { checkChoice, invalidOption } from "@haplokit/core/internal";
import type { SiteId } from "@haplokit/tables";
import { rowIds } from "@haplokit/tables/internal/rows";
import type { SampleSets, TreeSequence } from "@haplokit/trees";
import { isList } from "@haplokit/trees/internal";
import { report } from "../engine/sweep.ts";
import { SUMMED_MODES } from "../inputs/options.ts";
import { resolveSets } from "../inputs/sample-sets.ts";
import { checkOptions } from "../option-keys.ts";
import { type Axis, StatResult, zeros } from "../result.ts";
import { branchLd } from "./branch-ld.ts";
import { siteLd } from "./site-ld.ts";
import { type LdStatistic, STATISTICS } from "./statistics.ts";

export interface LdOptions extends TaskOptions {
  /** `r2` by default. */
  stat?: LdStatistic;
  /** Between sites (the default), or summed over the pairs of branches of two trees, weighted by their lengths. */
  mode?: "site" | "branch";
  sampleSets?: SampleSets;
  /** In site mode, ascending ids as `[both]` or `[rows, columns]`. All the sites by default. */
  sites?: readonly ArrayLike<SiteId>[];
  /** In branch mode, ascending positions in the same form. Each tree's left end by default. */
  positions?: readonly ArrayLike<number>[];
}

function lociOf(given: readonly ArrayLike<number>[], name: "site" | "position", end: number): Float64Array[] {
  if (!Array.isArray(given) || given.length < 1 || given.length > 2 || given.some((list) => !isList(list)))
    throw invalidOption(`${name}s must be one list in a list, or two: [both] or [rows, columns]`);
  return given.map((list: ArrayLike<number>) =>
    Float64Array.from(list, (locus, i) => {
      const fail = (reason: string) => new HaplokitError("HAPLOKIT_BAD_LOCI", reason);
      if (!(locus >= 0 && locus < end) || (name === "site" && !Number.isInteger(locus)))
        throw fail(`there is no ${name} ${locus}: they go from 0 up to but not including ${end}`);
      if (i > 0 && locus <= list[i - 1]) throw fail(`${name}s must ascend, but ${locus} follows ${list[i - 1]}`);
      return locus;
    }),
  );
}

/** Linkage disequilibrium between pairs of sites, or between the trees at pairs of positions. */
export function ldMatrix(ts: TreeSequence, options: LdOptions = {}): StatResult {
  const { stat = "r2", mode = "site", sites, positions } = checkOptions("ldMatrix", options);
  checkChoice("the mode of this statistic", mode, SUMMED_MODES);
  checkChoice("stat", stat, Object.keys(STATISTICS));
  if (mode === "site" ? positions : sites)
    throw invalidOption("sites are for site mode, and positions for branch mode");
  const name = mode === "site" ? "site" : "position";
  const [rows, columns = rows] =
    mode === "site"
      ? lociOf(sites ?? [rowIds(ts.numSites)], name, ts.numSites)
      : lociOf(positions ?? [ts.breakpoints.subarray(0, -1)], name, ts.sequenceLength);
  const { members, axis } = resolveSets(ts, options);
  const values = zeros([members.length, rows.length, columns.length]);
  members.forEach((samples, set) => {
    const onRow = (row: number) => report(options, set * rows.length + row, members.length * rows.length, "rows");
    const out = values.subarray(set * rows.length * columns.length);
    (mode === "site" ? siteLd : branchLd)(ts, { samples, statistic: STATISTICS[stat], rows, columns, out, onRow });
  });
  const axisOf = (loci: Float64Array): Axis => ({ name, size: loci.length, labels: Array.from(loci) });
  return new StatResult(values, [axis, axisOf(rows), axisOf(columns)]);
}
