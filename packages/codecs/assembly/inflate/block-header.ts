import {
  DISTANCE_SYMBOLS,
  END_OF_BLOCK,
  FEW_ZEROS,
  FIRST_LENGTH,
  HEADER_SYMBOLS,
  headerSymbolAt,
  LITERAL_AND_LENGTH_SYMBOLS,
  REPEAT_PREVIOUS,
} from "../deflate-format";
import { bitsAt, buildCode, findSymbol, lowBits } from "./huffman";
import { CODE_LENGTHS, DISTANCE_CODE, HEADER_CODE, MAIN_CODE } from "./layout";

export const HEADER_INVALID = -1;
export const HEADER_UNFINISHED = -2;

function buildCodes(mainCount: i32, distanceCount: i32): bool {
  return (
    buildCode(MAIN_CODE, CODE_LENGTHS, mainCount) && buildCode(DISTANCE_CODE, CODE_LENGTHS + mainCount, distanceCount)
  );
}

export function useFixedCodes(): void {
  memory.fill(CODE_LENGTHS, 8, 288);
  memory.fill(CODE_LENGTHS + 144, 9, 112);
  memory.fill(CODE_LENGTHS + 256, 7, 24);
  memory.fill(CODE_LENGTHS + 288, 5, 32);
  buildCodes(288, 32);
}

/** Builds a dynamic block's two codes and returns the position after them. No field may start past `limit`. */
export function readCodes(position: i32, limit: i32): i32 {
  const counts = bitsAt(position);
  const mainCount = FIRST_LENGTH + lowBits(counts, 5);
  const distanceCount = 1 + lowBits(counts >> 5, 5);
  const headerCount = 4 + lowBits(counts >> 10, 4);
  if (mainCount > LITERAL_AND_LENGTH_SYMBOLS || distanceCount > DISTANCE_SYMBOLS) return HEADER_INVALID;
  position += 14;

  memory.fill(CODE_LENGTHS, 0, HEADER_SYMBOLS);
  for (let place = 0; place < headerCount; place++, position += 3) {
    store<u8>(CODE_LENGTHS + headerSymbolAt(place), lowBits(bitsAt(position), 3));
  }
  if (position > limit) return HEADER_UNFINISHED;
  if (!buildCode(HEADER_CODE, CODE_LENGTHS, HEADER_SYMBOLS)) return HEADER_INVALID;

  for (let filled = 0; filled < mainCount + distanceCount; ) {
    if (position > limit) return HEADER_UNFINISHED;
    const found = findSymbol(HEADER_CODE, bitsAt(position));
    const symbol = found >> 4;
    if (found < 0 || (symbol == REPEAT_PREVIOUS && filled == 0)) return HEADER_INVALID;
    position += found & 15;
    if (symbol < REPEAT_PREVIOUS) {
      store<u8>(filled++, symbol, CODE_LENGTHS);
      continue;
    }
    const extraBits = symbol == REPEAT_PREVIOUS ? 2 : symbol == FEW_ZEROS ? 3 : 7;
    const times = (extraBits == 7 ? 11 : 3) + lowBits(bitsAt(position), extraBits);
    if (filled + times > mainCount + distanceCount) return HEADER_INVALID;
    memory.fill(CODE_LENGTHS + filled, symbol == REPEAT_PREVIOUS ? load<u8>(filled, CODE_LENGTHS - 1) : 0, times);
    filled += times;
    position += extraBits;
  }
  return load<u8>(CODE_LENGTHS + END_OF_BLOCK) && buildCodes(mainCount, distanceCount) ? position : HEADER_INVALID;
}
