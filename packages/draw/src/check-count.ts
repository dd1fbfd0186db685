import { invalidOption } from "@haplokit/core/internal";

export function checkCount(name: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw invalidOption(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
}
