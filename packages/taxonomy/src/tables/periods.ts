import type { PartialDate } from "@haplokit/io/internal/table";

/** Weeks start on Monday, as ISO 8601 has it. */
export type Period = "week" | "month";

/** The first day of the date's period, as `2024-01-29`. Undefined if the date is too vague to have one. */
export function periodStart({ year, month, day }: PartialDate, period: Period): string | undefined {
  if (year === undefined || month === undefined || (period === "week" && day === undefined)) return undefined;
  const start = new Date(Date.UTC(year, month - 1, period === "week" ? day : 1));
  if (period === "week") start.setUTCDate(start.getUTCDate() - ((start.getUTCDay() + 6) % 7));
  return start.toISOString().slice(0, 10);
}
