import { areEqual, getCell, SPACE, TAB } from "./bytes";
import { nameLengths, nameStarts } from "./columns";

function lengthOfId(name: usize, length: usize): usize {
  for (let i: usize = 0; i < length; i += 16) {
    const chars = v128.load(name + i);
    const blanks = i8x16.bitmask(v128.or(i8x16.eq(chars, i8x16.splat(SPACE)), i8x16.eq(chars, i8x16.splat(TAB))));
    if (blanks != 0) return min(length, i + ctz(blanks));
  }
  return length;
}

function isMateNumber(char: u8): bool {
  return char >= 0x31 && char <= 0x33;
}

/** The first row whose id is not its mate's, or `count`. Ids may differ in a last 1, 2 or 3. */
export function findMismatchedMate(mateNameStarts: usize, mateNameLengths: usize, count: i32): i32 {
  for (let row = 0; row < count; row++) {
    const name = getCell(nameStarts, row);
    const mate = getCell(mateNameStarts, row);
    let length = inline.always(lengthOfId(name, getCell(nameLengths, row)));
    if (length != inline.always(lengthOfId(mate, getCell(mateNameLengths, row)))) return row;
    if (length > 0 && isMateNumber(load<u8>(name + length - 1)) && isMateNumber(load<u8>(mate + length - 1))) length--;
    if (!inline.always(areEqual(name, mate, length))) return row;
  }
  return count;
}
