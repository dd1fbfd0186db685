import { invalidOption, option, quote, wording } from "@haplokit/core/internal";

/** The fields that `r1.` or `r2.` may go before. */
const MATE_FIELDS = ["header", "comment", "cut_prefix", "cut_suffix", "match_sequence", "adapter_name"] as const;
export type MateField = (typeof MATE_FIELDS)[number];

const SHARED_FIELDS = ["id", ...MATE_FIELDS];
const PAIR_FIELDS = ["rn", ...["r1", "r2"].flatMap((mate) => MATE_FIELDS.map((field) => `${mate}.${field}`))];

/** Plain text and the names of fields in turn, starting and ending with text. `known` are the fields allowed. */
export function splitTemplate(template: string, known: readonly string[]): string[] {
  const pieces = template.replaceAll("\\t", "\t").split(/\{([^{}]*)\}/);
  const bad = pieces.findIndex((text, i) => (i % 2 === 1 ? !known.includes(text) : /[{}]/.test(text)));
  if (bad < 0) return pieces;
  const fault = bad % 2 === 1 ? `the unknown field ${quote(pieces[bad])}` : "a brace without a partner";
  throw invalidOption(wording`${option("rename")} has ${fault}`, `Its fields can be ${known.join(", ")}.`);
}

/** Refuses what can suit neither single reads nor pairs. */
export function checkTemplate(template: string): void {
  splitTemplate(template, [...SHARED_FIELDS, "rc", ...PAIR_FIELDS]);
}
