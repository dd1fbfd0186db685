import { invalidOption, quote } from "@haplokit/core/internal";
import type { ParsedArguments } from "./argparse.ts";
import type { FlagKey } from "./flags.ts";

export type Convert<Value> = (text: string, name: string) => Value;

/** The flags of one command line. */
export class GivenFlags {
  readonly #flags: ParsedArguments<FlagKey>["flags"];

  constructor(flags: ParsedArguments<FlagKey>["flags"]) {
    this.#flags = flags;
  }

  /** Each use of any of `keys`, in order. */
  all(...keys: FlagKey[]): ParsedArguments<FlagKey>["flags"] {
    return this.#flags.filter(({ key }) => keys.includes(key));
  }

  has(key: FlagKey): boolean {
    return this.all(key).length > 0;
  }

  /** The last value wins. */
  text(key: FlagKey): string | undefined {
    return this.all(key).at(-1)?.value;
  }

  value<Value>(key: FlagKey, convert: Convert<Value>): Value | undefined {
    return this.values(key, convert)?.at(-1);
  }

  values<Value>(key: FlagKey, convert: Convert<Value>): Value[] | undefined {
    return this.has(key) ? this.all(key).map(({ value, name }) => convert(value, name)) : undefined;
  }
}

export const integer: Convert<number> = (text, name) => {
  if (!/^\s*[+-]?\d+\s*$/.test(text)) throw invalidOption(`${name} needs a whole number, not ${quote(text)}`);
  return Number(text);
};

export const decimal: Convert<number> = (text, name) => {
  if (!/^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text))
    throw invalidOption(`${name} needs a number, not ${quote(text)}`);
  return Number(text);
};
