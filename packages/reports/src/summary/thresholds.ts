import { invalidOption, quote } from "@haplokit/core/internal";
import { isObject } from "../schema-faults.ts";
import { METRIC_NAMES, METRICS, type Metric } from "./metrics.ts";
import type { Reason } from "./summary-report.ts";

/** A figure that equals a limit is within it. Null lifts a default. */
export interface Limits {
  readonly warnBelow?: number | null;
  readonly failBelow?: number | null;
  readonly warnAbove?: number | null;
  readonly failAbove?: number | null;
}

export type Thresholds = Partial<Record<Metric, Limits>>;

export const DEFAULT_THRESHOLDS: Readonly<Thresholds> = {
  rawReads: { failBelow: 1 },
  keptPercent: { warnBelow: 50 },
  standardReadsPerAmplicon: { warnBelow: 10 },
  recombinationPercent: { warnAbove: 20 },
  mappedPercent: { warnBelow: 50 },
  depth20Percent: { warnBelow: 90, failBelow: 50 },
  nPercent: { warnAbove: 10, failAbove: 50 },
  hetCount: { warnAbove: 10 },
  failedSequences: { warnAbove: 0 },
  // A log cannot tell a lost segment from a subtype that the sample never had, and the first must not pass unseen.
  absentSequences: { warnAbove: 0 },
};

/** The worse ones first. */
const LIMITS = [
  ["failBelow", "fail", "below"],
  ["failAbove", "fail", "above"],
  ["warnBelow", "warn", "below"],
  ["warnAbove", "warn", "above"],
] as const;

/** Checks thresholds from a user's JSON. A misspelt name is refused, since it would let bad samples pass. */
export function parseThresholds(json: unknown): Thresholds {
  const example = 'An example is {"nPercent": {"warnAbove": 5, "failAbove": 20}}.';
  const names: string[] = LIMITS.map(([name]) => name);
  if (!isObject(json)) throw invalidOption("thresholds must be an object", example);
  for (const [metric, limits = {}] of Object.entries(json)) {
    if (!Object.hasOwn(METRICS, metric)) {
      throw invalidOption(`there is no metric ${quote(metric)}`, `Use one of ${METRIC_NAMES.join(", ")}.`);
    }
    if (!isObject(limits)) throw invalidOption(`the limits of ${metric} must be an object`, example);
    for (const [name, limit = null] of Object.entries(limits)) {
      if (!names.includes(name))
        throw invalidOption(`${metric} has no limit ${quote(name)}`, `Use ${names.join(", ")}.`);
      if (limit !== null && !Number.isFinite(limit)) throw invalidOption(`${metric}.${name} must be a number or null`);
    }
  }
  return json;
}

export function brokenLimits(figures: Record<Metric, number | null>, thresholds: Thresholds): Reason[] {
  return METRIC_NAMES.flatMap((metric) => {
    const value = figures[metric];
    for (const [name, status, side] of LIMITS) {
      const given = thresholds[metric]?.[name];
      const limit = given === undefined ? DEFAULT_THRESHOLDS[metric]?.[name] : given;
      if (value === null || typeof limit !== "number" || (side === "below" ? value >= limit : value <= limit)) continue;
      return { status, metric, message: `${METRICS[metric].label} is ${value}, ${side} ${limit}` };
    }
    return [];
  });
}
