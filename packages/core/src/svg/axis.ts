/** Maps values to pixels, with ticks at round numbers. */
export interface Axis {
  readonly ticks: readonly number[];
  readonly pixel: (value: number) => number;
}

/** The least of 1, 2 and 5 times a power of ten that parts `span` into at most `count` steps. */
export function roundStep(span: number, count: number): number {
  const power = 10 ** Math.floor(Math.log10(span / count));
  return power * ([1, 2, 5].find((multiple) => multiple * power * count >= span) ?? 10);
}

/** At most `count` steps between `low` and `high`, which lie at the two pixels. */
export function axis(low: number, high: number, count: number, [from, to]: readonly [number, number]): Axis {
  const step = roundStep(high - low, count);
  const first = Math.ceil(low / step);
  const ticks = Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
  return {
    ticks: ticks.map((tick) => Number(tick.toPrecision(12))),
    pixel: (value) => Math.round(10 * (from + ((value - low) / (high - low)) * (to - from))) / 10,
  };
}

/** An axis from 0 to a round number that is at least `highest`. */
export function axisFromZero(highest: number, count: number, pixels: readonly [number, number]): Axis {
  const top = highest > Number.EPSILON ? highest : 1;
  const step = roundStep(top, count);
  return axis(0, Math.ceil(top / step) * step, count, pixels);
}

/** A tick's label: in full if that is short, and otherwise as `2.5e-7`. */
export function formatTick(value: number): string {
  const [full, exponential] = [String(value), value.toExponential().replace("e+", "e")];
  return full.length > 6 && exponential.length < full.length ? exponential : full;
}

/** The unit in which `bases` is one or more. */
export function genomeUnit(bases: number): [bases: number, name: string] {
  if (bases >= 1e6) return [1e6, "Mb"];
  return bases >= 1e3 ? [1e3, "kb"] : [1, "bp"];
}
