import { FIRST_LENGTH, lengthBase, lengthExtraBits } from "../deflate-format";
import { DISTANCE_INDEX, LENGTH_TOKENS, PATTERNS, PLAIN_INDEX, SIZES } from "./layout";

export function plainToken(count: i32, value: i32): i32 {
  return 2 * (PLAIN_INDEX + (1 << count) + value);
}

export function prepareTokens(): void {
  for (let count = 0; count <= 13; count++) {
    for (let value = 0; value < 1 << count; value++) {
      store<u16>(plainToken(count, value), value, PATTERNS);
      store<u16>(plainToken(count, value), count, SIZES);
    }
  }
  for (let symbol = 0; symbol < 29; symbol++) {
    const count = lengthExtraBits(symbol);
    for (let extra = 0; extra < 1 << count; extra++) {
      const pair = (2 * (FIRST_LENGTH + symbol)) | (plainToken(count, extra) << 16);
      store<u32>(4 * (lengthBase(symbol) + extra), pair, LENGTH_TOKENS);
    }
  }
}

/** Writes the tokens of eight literals, of which the caller keeps as many as it wants. */
export function putLiterals(token: i32, from: i32): void {
  const literals = v128.load8x8_u(from);
  v128.store(token, i16x8.add(literals, literals));
}

export const MATCH_TOKEN_BYTES = 8;

export function putMatch(token: i32, length: i32, distance: i32): void {
  const value = distance - 1;
  const count = 30 - clz(value | 2);
  store<u32>(token, load<u32>(4 * length, LENGTH_TOKENS));
  store<u16>(token, 2 * (DISTANCE_INDEX + 2 * count + (value >> count)), 4);
  store<u16>(token, inline.always(plainToken(count, value & ((1 << count) - 1))), 6);
}
