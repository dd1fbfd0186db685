import { HaplokitError } from "@haplokit/core";

export interface Problem {
  line?: number;
  reason: string;
}

const MAX_LISTED = 20;

/** Lists all that is wrong at once, so that a sheet is mended in one go. */
export function refuseProblems(problems: readonly Problem[], file: string | undefined): void {
  if (problems.length === 0) return;
  const sorted = problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (problems.length === 1)
    throw new HaplokitError("HAPLOKIT_SHEET_INVALID", sorted[0].reason, { file, line: sorted[0].line });
  const listed = sorted.slice(0, MAX_LISTED).map(({ line, reason }) => `\n  ${line ? `line ${line}: ` : ""}${reason}`);
  const more = problems.length > MAX_LISTED ? `\n  and ${problems.length - MAX_LISTED} more` : "";
  throw new HaplokitError("HAPLOKIT_SHEET_INVALID", `${problems.length} things are wrong:${listed.join("")}${more}`, {
    file,
  });
}
