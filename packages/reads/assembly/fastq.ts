import { LENGTHS_DIFFER, MISSING_AT_SIGN, MISSING_PLUS, NOT_ASCII, SECOND_HEADER_DIFFERS } from "../src/faults";
import { AT_SIGN, areEqual, endOfAscii, endOfLine, newlinesAt, PLUS, RETURN, setCell } from "./bytes";
import { fail, lengths, nameLengths, nameStarts, qualityStarts, sequenceStarts } from "./columns";

/** Lists where each run of four whole lines ends, up to `capacity` of them, and returns how many. */
export function findFastqEnds(start: usize, end: usize, ends: usize, capacity: i32): i32 {
  let lines = 0;
  for (let at = start; at < end; at += 64) {
    let found = <u64>inline.always(newlinesAt(at)) | ((<u64>inline.always(newlinesAt(at + 32))) << 32);
    if (end - at < 64) found &= ((<u64>1) << (end - at)) - 1;
    for (; found != 0; found &= found - 1) {
      // Each line overwrites the one before, which leaves the fourth without a branch.
      setCell(ends, lines >> 2, at + <usize>ctz(found) + 1);
      if (++lines == capacity << 2) return capacity;
    }
  }
  return lines >> 2;
}

function lengthOfLine(start: usize, newline: usize): usize {
  return newline - start - <usize>(newline > start && load<u8>(newline - 1) == RETURN);
}

/** Indexes `count` records of four whole lines. Returns `count`, or the row of the first that is faulty. */
export function parseFastq(start: usize, end: usize, count: i32): i32 {
  const asciiEnd = endOfAscii(start, end);
  let at = start;
  for (let row = 0; row < count; row++) {
    if (load<u8>(at) != AT_SIGN) return fail(row, MISSING_AT_SIGN);
    const name = at + 1;
    const sequence = inline.always(endOfLine(name)) + 1;
    const plus = inline.always(endOfLine(sequence)) + 1;
    const quality = inline.always(endOfLine(plus)) + 1;
    at = inline.always(endOfLine(quality)) + 1;
    if (at > asciiEnd) return fail(row, NOT_ASCII);
    if (load<u8>(plus) != PLUS) return fail(row, MISSING_PLUS);

    const nameLength = inline.always(lengthOfLine(name, sequence - 1));
    const length = inline.always(lengthOfLine(sequence, plus - 1));
    const repeatedLength = inline.always(lengthOfLine(plus + 1, quality - 1));
    if (repeatedLength != 0 && (repeatedLength != nameLength || !areEqual(name, plus + 1, nameLength))) {
      return fail(row, SECOND_HEADER_DIFFERS);
    }
    if (inline.always(lengthOfLine(quality, at - 1)) != length) return fail(row, LENGTHS_DIFFER);

    setCell(nameStarts, row, name);
    setCell(nameLengths, row, nameLength);
    setCell(sequenceStarts, row, sequence);
    setCell(qualityStarts, row, quality);
    setCell(lengths, row, length);
  }
  return count;
}
