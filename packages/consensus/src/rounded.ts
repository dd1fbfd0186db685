import { formatFixed } from "@haplokit/core/internal/text";

/** To two decimals, with ties to even as in Viridian's log. */
export const rounded = (value: number): number => Number(formatFixed(value, 2)) + 0;

export const percentOf = (part: number, whole: number): number => (whole === 0 ? 0 : rounded((100 * part) / whole));
