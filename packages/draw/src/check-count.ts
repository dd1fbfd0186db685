import { invalidOption } from "@haplokit/core/internal";

export function checkCount(name: string, value: number | undefined, min: number, max: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= min && value <= max)) return;
  throw invalidOption(`${name} must be a whole number from ${min} to ${max}, not ${value}`);
}
