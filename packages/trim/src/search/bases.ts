import { iupacBases } from "@haplokit/core/internal/text";
import type { Pattern } from "../adapters/adapter.ts";
import { CHARACTERS } from "./layout.ts";

type Rules = Pick<Pattern, "wildcards" | "readWildcards">;

/** Whether an adapter's upper-case letter matches a character of a read. */
function basesMatch(letter: string, char: string, { wildcards, readWildcards }: Rules): boolean {
  const base = char.toUpperCase();
  if (!wildcards && !readWildcards) return letter === base;
  if (!readWildcards)
    return letter === "N" || ("ACGTU".includes(base) && (iupacBases(letter) & iupacBases(base)) !== 0);
  if (!wildcards && !"ACGT".includes(letter)) return base === "N";
  return (iupacBases(letter) & iupacBases(base)) !== 0;
}

const known = new Map<string, number[]>();

/** The codes of the read characters that an adapter's letter matches. */
export function charactersMatching(letter: string, rules: Rules): number[] {
  const key = `${letter}${rules.wildcards}${rules.readWildcards}`;
  let codes = known.get(key);
  if (!codes) {
    const all = Array.from({ length: CHARACTERS }, (_, code) => code);
    codes = all.filter((code) => basesMatch(letter, String.fromCharCode(code), rules));
    known.set(key, codes);
  }
  return codes;
}
