import type { Delimiter } from "./split-rows.ts";

/** `text` as one cell of a delimited table, quoted only if it has to be. */
export function formatCell(text: string, delimiter: Delimiter): string {
  const splits = delimiter === "whitespace" ? text === "" || /[ \t]/.test(text) : text.includes(delimiter);
  return splits || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
