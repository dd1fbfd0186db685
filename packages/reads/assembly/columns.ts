/** The columns of the batch that the parsers fill and the writer reads, and the last fault found. */
export let nameStarts: usize = 0;
export let nameLengths: usize = 0;
export let sequenceStarts: usize = 0;
export let qualityStarts: usize = 0;
export let lengths: usize = 0;

export function useColumns(
  nameStart: usize,
  nameLength: usize,
  sequenceStart: usize,
  qualityStart: usize,
  length: usize,
): void {
  nameStarts = nameStart;
  nameLengths = nameLength;
  sequenceStarts = sequenceStart;
  qualityStarts = qualityStart;
  lengths = length;
}

let fault = 0;

/** Notes what is wrong with a record, and returns its row. */
export function fail(row: i32, cause: i32): i32 {
  fault = cause;
  return row;
}

export function lastFault(): i32 {
  return fault;
}
