// Adds up a batch's outputs, which are a column for each of `size` summaries.
import { addFloat, getFloat, getInt, setFloat } from "./arrays";
import { columnBytes, factors, nodeIds, positions } from "./batch";

function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function addOutputs(outputs: usize, size: i32, count: i32, sums: usize): void {
  for (let i = 0; i < size; i++) {
    const output = outputs + i * columnBytes;
    // Records go two at a time, and an odd one is paired with nothing.
    setFloat(output, count, 0);
    let sum = f64x2.splat(0);
    for (let at: usize = 0; at < (count as usize) << 3; at += 16) sum = f64x2.add(sum, v128.load(output + at));
    addFloat(sums, i, sumOfLanes(sum));
  }
}

/**
 * For each output, a batch of steps changes the tree's sum over its branches, the area that this will have made by
 * `end`, and the number of branches that are not zero. They are three numbers an output in `sums`.
 */
export function addSteps(outputs: usize, size: i32, count: i32, end: f64, sums: usize): void {
  const lengths = factors;
  const starts = positions;
  setFloat(lengths, count, 0);
  setFloat(starts, count, 0);
  const zero = f64x2.splat(0);
  const ends = f64x2.splat(end);
  for (let i = 0; i < size; i++) {
    const output = outputs + i * columnBytes;
    setFloat(output, count, 0);
    let level = zero;
    let area = zero;
    let branches = zero;
    for (let at: usize = 0; at < (count as usize) << 3; at += 16) {
      const length = v128.load(lengths + at);
      const step = f64x2.mul(length, v128.load(output + at));
      level = f64x2.add(level, step);
      // A step at the very end belongs to the next window's trees, and its NaN must not reach back into this one.
      const rest = f64x2.sub(ends, v128.load(starts + at));
      area = f64x2.add(area, v128.and(f64x2.mul(step, rest), f64x2.ne(rest, zero)));
      // A comparison that holds gives -1.
      const sign = i64x2.sub(f64x2.lt(length, zero), f64x2.gt(length, zero));
      branches = i64x2.add(branches, v128.and(sign, f64x2.ne(step, zero)));
    }
    addFloat(sums, 3 * i, sumOfLanes(level));
    addFloat(sums, 3 * i + 1, sumOfLanes(area));
    addFloat(sums, 3 * i + 2, f64(i64x2.extract_lane(branches, 0) + i64x2.extract_lane(branches, 1)));
  }
}

/** Adds each record's outputs, times its factor, to its node's row. */
export function addToNodes(outputs: usize, size: i32, count: i32, rows: usize): void {
  const stride = columnBytes;
  const bytes = (size as usize) << 3;
  for (let record = 0; record < count; record++) {
    const factor = getFloat(factors, record);
    let from = outputs + ((record as usize) << 3);
    let to = rows + (getInt(nodeIds, record) as usize) * bytes;
    const end = to + bytes;
    for (; to + 8 < end; to += 16, from += 2 * stride) {
      const pair = v128.load64_lane(from + stride, v128.load64_zero(from), 1);
      v128.store(to, f64x2.add(v128.load(to), f64x2.mul(pair, f64x2.splat(factor))));
    }
    if (to < end) store<f64>(to, load<f64>(to) + factor * load<f64>(from));
  }
}

/** Divides rows of `size` numbers by a denominator for each column, and by `span`. */
export function divideRows(rows: usize, count: i32, size: i32, denominators: usize, span: f64): void {
  for (let row = 0, at = rows; row < count; row++)
    for (let i = 0; i < size; i++, at += 8) store<f64>(at, load<f64>(at) / (getFloat(denominators, i) * span));
}
