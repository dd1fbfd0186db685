import type { PageSample } from "../src/page-data.ts";
import { element } from "./dom.ts";

export const STATUSES = ["fail", "warn", "pass"] as const;
export type Status = (typeof STATUSES)[number];

/** A sign as well as a colour, for readers who cannot tell the colours apart. */
const SIGNS: Record<Status, string> = { pass: "✓", warn: "!", fail: "✕" };

export const statusBadge = (status: Status, label: string = status): HTMLElement =>
  element("span", { className: `status ${status}` }, `${SIGNS[status]} ${label}`);

const formats: Intl.NumberFormat[] = [];

export function formatNumber(value: number, decimals = 0): string {
  formats[decimals] ??= new Intl.NumberFormat("en", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return formats[decimals].format(value);
}

export const reasonText = ({ summary }: PageSample): string => summary.reasons.map(({ message }) => message).join("\n");

export const shortened = (text: string, letters: number): string =>
  text.length > letters ? `${text.slice(0, letters / 2)}…${text.slice(1 - letters / 2)}` : text;
