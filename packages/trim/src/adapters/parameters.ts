import { invalidOption, quote } from "@haplokit/core/internal";

/** What may follow an adapter after semicolons. */
export interface Parameters {
  errorRate?: number;
  minOverlap?: number;
  indels?: boolean;
  required?: boolean;
  anywhere?: boolean;
  rightmost?: boolean;
}

/** For each spelling, what it sets, and whether it says the opposite. */
const SPELLINGS = new Map<string, [keyof Parameters, "negated"?]>([
  ["e", ["errorRate"]],
  ["error_rate", ["errorRate"]],
  ["max_error_rate", ["errorRate"]],
  ["max_errors", ["errorRate"]],
  ["o", ["minOverlap"]],
  ["min_overlap", ["minOverlap"]],
  ["indels", ["indels"]],
  ["noindels", ["indels", "negated"]],
  ["required", ["required"]],
  ["optional", ["required", "negated"]],
  ["anywhere", ["anywhere"]],
  ["rightmost", ["rightmost"]],
]);

export function parseParameters(text: string): Parameters {
  const parameters: Parameters = {};
  const spelledAs = new Map<keyof Parameters, string>();
  for (const [field] of text.matchAll(/[^;\s][^;]*/g)) {
    const [word, value] = splitOnce(field, "=").map((part) => part?.trim());
    const [key, negated] = SPELLINGS.get(word ?? "") ?? [];
    if (!word || !key) {
      throw invalidOption(
        `unknown parameter ${quote(word ?? "")}`,
        `The parameters are ${[...SPELLINGS.keys()].join(", ")}.`,
      );
    }
    if (spelledAs.has(key)) throw invalidOption(`${spelledAs.get(key)} and ${word} set one parameter twice`);
    spelledAs.set(key, word);

    const number = value === undefined ? 1 : Number(value);
    if (value === "" || !(number >= 0 && number < Infinity) || (key === "minOverlap" && !Number.isInteger(number))) {
      throw invalidOption(`${quote(value ?? "")} is not a valid number for the parameter ${word}`);
    }
    if (key === "errorRate" || key === "minOverlap") parameters[key] = number;
    else parameters[key] = !negated && number !== 0;
  }
  return parameters;
}

export function splitOnce(text: string, separator: string): [string, string?] {
  const at = text.indexOf(separator);
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + separator.length)];
}
