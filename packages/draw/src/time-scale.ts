import { checkChoice, tooLarge } from "@haplokit/core/internal";
import { axis } from "@haplokit/core/internal/svg";
import { lowerBound } from "@haplokit/tables/internal/rows";
import { formatNumber } from "./labels.ts";

/** `rank` spaces the nodes' distinct times evenly. */
export type TimeScaleName = "time" | "log_time" | "rank";

export interface Tick {
  readonly fraction: number;
  readonly label: string;
}

export interface TimeScale {
  /** How many distinct times it holds. */
  readonly numLevels: number;
  /** 0 for the youngest time and 1 for the oldest. */
  fraction(time: number): number;
  /** For an axis of `length`, along which a label takes `roomFor(label)`. */
  ticks(length: number, roomFor: (label: string) => number): Tick[];
}

interface Spacing {
  /** Rises with time, in any unit. */
  height(time: number): number;
  /** The times that could have ticks, the most wanted first. */
  candidates(count: number): readonly number[];
  digits?: number;
}

const linear = (levels: Float64Array): Spacing => ({
  height: (time) => time,
  candidates: (count) => axis(levels[0], levels[levels.length - 1], count, [0, 1]).ticks,
});

/** Linear below the youngest time above zero, so that zero has a place. */
function logarithmic(levels: Float64Array): Spacing {
  const zero = Math.min(0, levels[0]);
  const [first, last] = [levels[levels[0] === zero ? 1 : 0], levels[levels.length - 1]].map((time) =>
    Math.floor(Math.log10(time - zero)),
  );
  const powers = Array.from({ length: last - first + 1 }, (_, i) => 10 ** (last - i));
  const multiples = last - first > 2 ? [1] : [1, 5, 2];
  return {
    height: (time) => Math.asinh((time - zero) / 10 ** first),
    candidates: () => [0, ...multiples.flatMap((by) => powers.flatMap((power) => [by * power, -by * power]))],
  };
}

function ranked(levels: Float64Array): Spacing {
  const areDistinct = (digits: number) =>
    new Set(Array.from(levels, (time) => time.toPrecision(digits))).size === levels.length;
  return {
    height(time) {
      const above = Math.min(levels.length - 1, Math.max(1, lowerBound(levels, time)));
      return above - (levels[above] - time) / (levels[above] - levels[above - 1]);
    },
    candidates(count) {
      const stride = levels.length <= 3 * count ? 1 : Math.ceil(levels.length / count);
      return [levels[levels.length - 1], ...levels.filter((_, rank) => rank % stride === 0)];
    },
    digits: [4, 5, 6].find(areDistinct) ?? 4,
  };
}

const wholeDigits = (value: number) => Math.floor(Math.log10(Math.abs(value))) + 1;

const SPACINGS = { time: linear, log_time: logarithmic, rank: ranked };

/** Between these, no difference or ratio of two times overflows. Anything less is drawn as 0. */
const [MIN_TIME, MAX_TIME] = [1e-100, 1e100];

function drawable(time: number): number {
  if (Math.abs(time) > MAX_TIME) throw tooLarge(`the time ${time}`, 100, "digits for a drawing");
  return Math.abs(time) < MIN_TIME ? 0 : time;
}

/** A scale that reaches all of `times`. */
export function timeScale(name: TimeScaleName, times: Iterable<number>): TimeScale {
  checkChoice("the time scale", name, Object.keys(SPACINGS));
  const levels = Float64Array.from(new Set(Array.from(times, drawable))).sort();
  if (levels.length < 2) {
    const ticks = Array.from(levels, (time) => ({ fraction: 0, label: formatNumber(time) }));
    return { numLevels: levels.length, fraction: () => 0, ticks: () => ticks };
  }
  const [youngest, oldest] = [levels[0], levels[levels.length - 1]];
  const spacing = SPACINGS[name](levels);
  // Times can be so close that their logarithms are equal.
  const { height, candidates, digits } = spacing.height(oldest) > spacing.height(youngest) ? spacing : linear(levels);
  const fraction = (time: number) => (height(time) - height(youngest)) / (height(oldest) - height(youngest));
  return {
    numLevels: levels.length,
    fraction,
    ticks(length, roomFor) {
      const room = Math.max(...[youngest, oldest].map((time) => roomFor(formatNumber(time, 2))));
      const ticks: Tick[] = [];
      for (const time of candidates(Math.min(8, Math.max(3, Math.floor(length / (1.3 * room)))))) {
        const tick = {
          fraction: fraction(time),
          label: formatNumber(time, digits && Math.max(digits, Math.min(10, wholeDigits(time)))),
        };
        const isClearOf = (other: Tick) =>
          Math.abs(other.fraction - tick.fraction) * length >= (roomFor(tick.label) + roomFor(other.label)) / 2;
        if (time >= youngest && time <= oldest && ticks.every(isClearOf)) ticks.push(tick);
      }
      return ticks;
    },
  };
}

export function timeCaption(units: string, name: TimeScaleName): string {
  const notes = [units === "unknown" ? "" : units, { time: "", log_time: "log scale", rank: "ranked" }[name]];
  return notes.some(Boolean) ? `Time (${notes.filter(Boolean).join(", ")})` : "Time";
}
