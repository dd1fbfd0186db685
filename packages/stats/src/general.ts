import { HaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import type { TreeSequence } from "@haplokit/trees";
import { isList } from "@haplokit/trees/internal";
import { type Summary, sumUp } from "./engine/modes.ts";
import { Sweep } from "./engine/sweep.ts";
import type { OneWayOptions, StatOptions } from "./inputs/options.ts";
import { resolveSets } from "./inputs/sample-sets.ts";
import { checkOptions } from "./option-keys.ts";
import { StatResult } from "./result.ts";

/**
 * Takes the weights, or counts, that carry an allele or lie below a node. The array is used again, so do not keep it.
 * A list, always of one length, gives the result an `output` axis.
 */
export type SummaryFunction = (x: Float64Array) => number | ArrayLike<number>;

export interface SummaryOptions {
  summary: SummaryFunction;
  /** Whether to leave out the ancestral allele, or the weight that is not below a node. */
  polarised?: boolean;
  /** Whether to insist that the summary is zero for no samples and for all of them. True by default. */
  strict?: boolean;
}

export interface GeneralStatOptions extends StatOptions, SummaryOptions {
  /** A number, or a row of numbers, for each of `ts.samples()`. */
  weights: ArrayLike<number> | readonly ArrayLike<number>[];
}

export interface SampleCountStatOptions extends OneWayOptions, SummaryOptions {}

const ZERO_TOLERANCE = 1e-8;

const badSummary = (reason: string, hint?: string) => new HaplokitError("HAPLOKIT_BAD_SUMMARY", reason, { hint });

function checkVanishes(summary: SummaryFunction, x: Float64Array, samples: string): void {
  const given = summary(x);
  const outputs = typeof given === "number" ? [given] : Array.from(given);
  if (outputs.every((value) => Math.abs(value) <= ZERO_TOLERANCE)) return;
  const hint = "Then branches above none or all of the samples would count. If you mean that, set strict: false.";
  throw badSummary(`the summary function gives ${outputs.join(", ")} for ${samples}, not zero`, hint);
}

function run(sweep: Sweep, options: StatOptions & SummaryOptions): StatResult {
  const { summary, polarised, strict = true } = options;
  if (typeof summary !== "function") throw invalidOption("summary must be a function");
  const total = sweep.floats(sweep.totals, sweep.width).slice();
  const first = summary(total.slice());
  const isNumber = typeof first === "number";
  if (!isNumber && !(isList(first) && first.length > 0))
    throw badSummary(`the summary function must give a number or a list of numbers, not ${JSON.stringify(first)}`);
  const size = isNumber ? 1 : first.length;
  const x = new Float64Array(sweep.width);
  if (strict) {
    checkVanishes(summary, x, "no samples");
    checkVanishes(summary, total.slice(), "all the samples");
  }
  const bind: Summary["bind"] = ({ capacity, ...batch }, bothSides) => {
    const weights = sweep.floats(batch.weights, x.length * capacity);
    const outputs = sweep.floats(batch.outputs, size * capacity);
    const add = (record: number) => {
      const given = summary(x);
      if (typeof given === "number" ? !isNumber : isNumber || given?.length !== size)
        throw badSummary(`the summary function gave ${isNumber ? "a number" : `a list of ${size}`}, and then ${given}`);
      if (typeof given === "number") outputs[record] += given;
      else for (let i = 0; i < size; i++) outputs[i * capacity + record] += given[i];
    };
    return (count) => {
      for (let record = 0; record < count; record++) {
        for (let i = 0; i < size; i++) outputs[i * capacity + record] = 0;
        for (let i = 0; i < x.length; i++) x[i] = weights[i * capacity + record];
        add(record);
        if (!bothSides) continue;
        for (let i = 0; i < x.length; i++) x[i] = total[i] - weights[i * capacity + record];
        add(record);
      }
    };
  };
  const { values, axes } = sumUp(
    sweep,
    { size, polarised, denominators: new Float64Array(size).fill(1), bind },
    options,
  );
  return new StatResult(values, [...axes, isNumber ? undefined : { name: "output", size }]);
}

/** A statistic of your own, from a function of the samples' summed weights. */
export function generalStat(ts: TreeSequence, options: GeneralStatOptions): StatResult {
  const { weights: rows } = checkOptions("generalStat", options);
  if (!isList(rows) || rows.length !== ts.numSamples)
    throw invalidOption(`weights must have a row for each of the ${ts.numSamples} samples`);
  const rowAt = (i: number) => (isList(rows[i]) ? rows[i] : [rows[i]]) as ArrayLike<number>;
  const sweep = new Sweep(ts, rowAt(0).length, options.mode, options);
  ts.samples().forEach((node, i) => {
    const row = rowAt(i);
    if (row.length !== sweep.width)
      throw invalidOption(`row ${i} of the weights has ${row.length} numbers, but the first has ${sweep.width}`);
    for (let column = 0; column < row.length; column++) {
      if (!Number.isFinite(row[column])) throw invalidOption(`row ${i} of the weights has ${row[column]}`);
      sweep.kernel.place(node, column, row[column]);
    }
  });
  return run(sweep, options);
}

/** A statistic of your own, from a function of the count in each sample set. */
export function sampleCountStat(ts: TreeSequence, options: SampleCountStatOptions): StatResult {
  checkOptions("sampleCountStat", options);
  return run(Sweep.ofSets(ts, resolveSets(ts, options).members, options.mode, options), options);
}
