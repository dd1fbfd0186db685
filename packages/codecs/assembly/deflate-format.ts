// What RFC 1951 fixes, as formulas, because kernels have no static data. Length symbols count from 0 here, not 257.

export const WINDOW = 1 << 15;
export const MAX_MATCH_LENGTH = 258;
export const END_OF_BLOCK = 256;
export const FIRST_LENGTH = 257;
export const LITERAL_AND_LENGTH_SYMBOLS = 286;
export const DISTANCE_SYMBOLS = 30;

/** The symbols that describe a block's code lengths. */
export const HEADER_SYMBOLS = 19;
export const REPEAT_PREVIOUS = 16;
export const FEW_ZEROS = 17;
export const MANY_ZEROS = 18;

export const STORED_BLOCK = 0;
export const FIXED_BLOCK = 1;
export const DYNAMIC_BLOCK = 2;

export function lengthExtraBits(symbol: i32): i32 {
  return symbol < 8 || symbol == 28 ? 0 : (symbol >> 2) - 1;
}

export function lengthBase(symbol: i32): i32 {
  if (symbol == 28) return MAX_MATCH_LENGTH;
  return 3 + (symbol < 8 ? symbol : (4 + (symbol & 3)) << lengthExtraBits(symbol));
}

export function distanceExtraBits(symbol: i32): i32 {
  return max(0, (symbol >> 1) - 1);
}

export function distanceBase(symbol: i32): i32 {
  return 1 + (symbol < 2 ? symbol : (2 + (symbol & 1)) << distanceExtraBits(symbol));
}

/** 16, 17, 18, 0, 8, 7, 9, 6, 10 and so on. */
export function headerSymbolAt(place: i32): i32 {
  if (place < 4) return (16 + place) % 19;
  return place & 1 ? 9 - (place >> 1) : 6 + (place >> 1);
}

/** Codes are packed highest bit first into a stream that is read lowest bit first. */
export function reversed(code: i32, length: i32): i32 {
  code = ((code & 0x5555) << 1) | ((code >> 1) & 0x5555);
  code = ((code & 0x3333) << 2) | ((code >> 2) & 0x3333);
  code = ((code & 0x0f0f) << 4) | ((code >> 4) & 0x0f0f);
  return (((code & 0xff) << 8) | (code >> 8)) >> (16 - length);
}
