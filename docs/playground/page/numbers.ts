const grouped = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const rounded = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });

/** In full, as for counts and positions. */
export const formatCount = (value: number): string =>
  Math.abs(value) < 1 ? rounded.format(value) : grouped.format(value);

/** To four digits, as for measurements. */
export const formatValue = (value: number): string =>
  value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential(2) : rounded.format(value);

export const formatPercent = (part: number, whole = 100): string => `${((100 * part) / (whole || 1)).toFixed(1)}%`;

export function formatBytes(bytes: number): string {
  const power = [3, 2, 1].find((each) => bytes >= 1000 ** each) ?? 0;
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${["B", "kB", "MB", "GB"][power]}`;
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
