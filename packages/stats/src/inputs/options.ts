import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { checkChoice } from "@haplokit/core/internal";
import type { SampleSets, TreeSequence, Windows } from "@haplokit/trees";
import type { SetIndexes } from "./set-indexes.ts";

export type Mode = "site" | "branch" | "node";

export interface StatOptions extends TaskOptions {
  /** Left out, the whole sequence is one window and the result has no window axis. */
  windows?: Windows;
  /** Sum over alleles (`site`, the default), over branches by their area, or for each node along the genome. */
  mode?: Mode;
  /** Whether to divide by each window's span. True by default. */
  spanNormalise?: boolean;
}

export interface OneWayOptions extends StatOptions {
  /** All the samples by default. One set that is not in a list gives no set axis. */
  sampleSets?: SampleSets;
}

export interface MultiWayOptions extends StatOptions {
  sampleSets: SampleSets;
  /** Which sets to compare. It may be left out if there are just enough sets; that, or one tuple, gives no index axis. */
  indexes?: SetIndexes;
}

export const ALL_MODES = ["site", "branch", "node"] as const;
export const SUMMED_MODES = ["site", "branch"] as const;

export function checkCalibrated(ts: TreeSequence, what: string): void {
  if (ts.tables.timeUnits !== "uncalibrated") return;
  throw new HaplokitError(
    "HAPLOKIT_TIME_UNCALIBRATED",
    `${what} need real times, but the time units are uncalibrated`,
    {
      hint: "Date the nodes first, as with tsdate.",
    },
  );
}

export function checkMode(ts: TreeSequence, mode: Mode, modes: readonly Mode[]): void {
  checkChoice("the mode of this statistic", mode, modes);
  if (mode === "branch") checkCalibrated(ts, "branch statistics");
}
