import { MAX_NAME_LENGTH } from "./limits.ts";
import type { NamingRules } from "./rules.ts";

const isCapital = (char: number): boolean => char >= 65 && char <= 90;
const isDigit = (char: number): boolean => char >= 48 && char <= 57;

/** What can be told from a name alone. It is a head of capitals (`BA`, or `B.D.E` if aliases pile up) and numbers. */
export class Spelling {
  readonly #separator: number;
  readonly #cumulative: boolean;

  constructor({ separator, cumulativeAlias }: Required<NamingRules>) {
    this.#separator = separator.charCodeAt(0);
    this.#cumulative = cumulativeAlias;
  }

  headLength(name: string): number {
    let at = 0;
    while (at < name.length && (isCapital(name.charCodeAt(at)) || this.#joinsLetters(name, at))) at++;
    return at;
  }

  #joinsLetters(name: string, at: number): boolean {
    return this.#cumulative && at > 0 && name.charCodeAt(at) === this.#separator && isCapital(name.charCodeAt(at + 1));
  }

  /** How many numbers follow the head, or -1 if this is not a name. */
  sublevels(name: string, headLength = this.headLength(name)): number {
    const { length } = name;
    if (headLength === 0 || length > MAX_NAME_LENGTH) return -1;
    let count = 0;
    let needsDigit = false;
    for (let at = headLength; at < length; at++) {
      const char = name.charCodeAt(at);
      if (char === this.#separator && !needsDigit) count++;
      else if (count === 0 || !isDigit(char)) return -1;
      needsDigit = char === this.#separator;
    }
    return needsDigit ? -1 : count;
  }
}

/** Undoes what people and programs add: spaces, lower case, padding zeros, the stars of `*B.1.2` and `BA.2*`, a note in brackets. */
export function tidyName(text: string): string {
  const note = text.trimEnd().endsWith(")") ? text.indexOf("(") : -1;
  const name = (note > 0 ? text.slice(0, note) : text).trim().replace(/^\*|\.?\*$/g, "");
  return withoutPadding(name).toUpperCase();
}

/** `BA.02` is `BA.2`. */
export const withoutPadding = (name: string): string => name.replace(/(?<!\d)0+(?=\d)/g, "");
