import { invalidOption, quote } from "@haplokit/core/internal";
import { formatTick } from "@haplokit/core/internal/svg";

/** Labels by id. What is left out has none, so `{}` turns them off. */
export type Labels =
  ReadonlyMap<number, string> | Readonly<Record<number, string>> | ((id: number) => string | undefined);

export function labeller(labels: Labels): (id: number) => string {
  if (typeof labels === "function") return (id) => String(labels(id) ?? "");
  if (typeof labels !== "object" || labels === null)
    throw invalidOption(`labels must be a Map, an object or a function of ids, not ${quote(String(labels))}`);
  return (id) => String((labels instanceof Map ? labels.get(id) : (labels as Record<number, string>)[id]) ?? "");
}

/** With commas between thousands, or an exponent if it is huge or tiny. */
export function formatNumber(value: number, significantDigits = 12): string {
  const rounded = Number(value.toPrecision(significantDigits));
  if (Math.abs(rounded) >= 1e10 || Math.abs(rounded) < 1e-4) return formatTick(rounded);
  return String(rounded).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

export const counted = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
