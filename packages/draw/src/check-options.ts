import { invalidOption, quote } from "@haplokit/core";

export function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw invalidOption(`there is no ${name} ${quote(String(value))}`, `Use one of ${choices.join(", ")}.`);
}

export function checkCount(name: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw invalidOption(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
}
