import { NOT_ASCII, SEQUENCE_BEFORE_HEADER } from "../src/faults";
import { endOfAscii, endOfLine, GREATER_THAN, HASH, RETURN, SPACE, setCell, TAB } from "./bytes";
import { fail, lengths, nameLengths, nameStarts, qualityStarts, sequenceStarts } from "./columns";

function isBlank(char: u8): bool {
  return char == SPACE || char == TAB || char == RETURN;
}

/** From a line's start. Files that were joined keep their byte-order marks there. */
function skipBlanks(at: usize): usize {
  if (load<u8>(at) == 0xef && load<u8>(at, 1) == 0xbb && load<u8>(at, 2) == 0xbf) at += 3;
  while (isBlank(load<u8>(at))) at++;
  return at;
}

/**
 * Lists where each record ends, up to `capacity` of them, and returns how many. Only the next header shows that a
 * record has ended, unless the input ends at `end`. There must be a newline at `end`.
 */
export function findFastaEnds(start: usize, end: usize, ends: usize, capacity: i32, isLast: bool): i32 {
  let headers = 0;
  for (let line = start; line < end; line = endOfLine(line) + 1) {
    if (load<u8>(skipBlanks(line)) != GREATER_THAN) continue;
    if (headers > 0) setCell(ends, headers - 1, line);
    if (headers++ == capacity) return capacity;
  }
  if (!isLast || headers == 0) return max(0, headers - 1);
  setCell(ends, headers - 1, end);
  return headers;
}

/** Indexes `count` records, joining each one's lines in place. Returns `count`, or the row of the first faulty one. */
export function parseFasta(start: usize, end: usize, count: i32, allowsAnyText: bool): i32 {
  let row = -1;
  let sequence: usize = 0;
  let length: usize = 0;
  for (let next = start; next < end; ) {
    const line = skipBlanks(next);
    let lineEnd = endOfLine(line);
    next = lineEnd + 1;
    while (lineEnd > line && isBlank(load<u8>(lineEnd - 1))) lineEnd--;
    if (lineEnd == line || load<u8>(line) == HASH) continue;

    if (load<u8>(line) == GREATER_THAN) {
      row++;
      sequence = next;
      length = 0;
      setCell(nameStarts, row, line + 1);
      setCell(nameLengths, row, lineEnd - line - 1);
      setCell(sequenceStarts, row, sequence);
      setCell(qualityStarts, row, sequence);
    } else {
      if (row < 0) return fail(0, SEQUENCE_BEFORE_HEADER);
      if (!allowsAnyText && endOfAscii(line, lineEnd) < lineEnd) return fail(row, NOT_ASCII);
      if (sequence + length != line) memory.copy(sequence + length, line, lineEnd - line);
      length += lineEnd - line;
    }
    setCell(lengths, row, length);
  }
  return count;
}
