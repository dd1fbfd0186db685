// The adaptive probabilities that LZMA's encoder and decoder keep in step: byte offsets of 11-bit values.

export const IS_MATCH = 0;
export const IS_REPEAT = IS_MATCH + 2 * 12 * 16;
export const IS_OLDER_THAN_0 = IS_REPEAT + 2 * 12;
export const IS_OLDER_THAN_1 = IS_OLDER_THAN_0 + 2 * 12;
export const IS_OLDER_THAN_2 = IS_OLDER_THAN_1 + 2 * 12;
export const IS_LONG_REPEAT = IS_OLDER_THAN_2 + 2 * 12;
export const DISTANCE_SLOT = IS_LONG_REPEAT + 2 * 12 * 16;
export const DISTANCE_NEAR = DISTANCE_SLOT + 2 * 4 * 64;
export const DISTANCE_ALIGN = DISTANCE_NEAR + 2 * 128;
export const MATCH_LENGTH = DISTANCE_ALIGN + 2 * 16;

/** Within a length model, after its two choice bits. */
export const LENGTH_LOW = 4;
export const LENGTH_MIDDLE = LENGTH_LOW + 2 * 16 * 8;
export const LENGTH_HIGH = LENGTH_MIDDLE + 2 * 16 * 8;
const LENGTH_BYTES = LENGTH_HIGH + 2 * 256;

export const REPEAT_LENGTH = MATCH_LENGTH + LENGTH_BYTES;
export const LITERAL = REPEAT_LENGTH + LENGTH_BYTES;
export const LITERAL_BYTES = 2 * 0x300;
export const MODEL_BYTES = LITERAL + 16 * LITERAL_BYTES;

/** States below this follow a literal. */
export const AFTER_MATCH = 7;
/** Slots from here on have their middle bits stored without a model. */
export const FIRST_FAR_SLOT = 14;

export function resetModel(model: i32): void {
  for (let at = 0; at < MODEL_BYTES; at += 2) store<u16>(model + at, 1024);
}

export function stateAfterLiteral(state: i32): i32 {
  return state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
}
