import { AT_SIGN, copy, GREATER_THAN, getCell, NEWLINE, PLUS } from "./bytes";
import { lengths, nameLengths, nameStarts, qualityStarts, sequenceStarts } from "./columns";

/** Writes each record at its address in `targets`. An address of 0 leaves it out. */
export function writeRecords(targets: usize, count: i32, asFastq: bool): void {
  for (let row = 0; row < count; row++) {
    let at = getCell(targets, row);
    if (at == 0) continue;
    const length = getCell(lengths, row);
    store<u8>(at, asFastq ? AT_SIGN : GREATER_THAN);
    at = inline.always(copy(at + 1, getCell(nameStarts, row), getCell(nameLengths, row)));
    store<u8>(at, NEWLINE);
    at = inline.always(copy(at + 1, getCell(sequenceStarts, row), length));
    store<u8>(at, NEWLINE);
    if (!asFastq) continue;
    store<u8>(at, PLUS, 1);
    store<u8>(at, NEWLINE, 2);
    at = inline.always(copy(at + 3, getCell(qualityStarts, row), length));
    store<u8>(at, NEWLINE);
  }
}
