// The summary functions of Ralph, Thornton and Kelleher (2020), without their denominators, on a batch.
import { COUNT, DIVERGENCE, F2, F3, F4, PRESENT, PRODUCT, SEGREGATING, Y2, Y3 } from "../src/engine/formulas";
import { addFloat, getFloat, getInt, setFloat } from "./arrays";
import { columnBytes, factors, positions, weights } from "./batch";
import { totals, width } from "./tree";

/** Each of up to four sets has `a` members with the allele, or below the node, and `notA` others. */
function summarise(formula: i32, a: f64, notA: f64, b: f64, notB: f64, c: f64, notC: f64, d: f64, notD: f64): f64 {
  switch (formula) {
    case COUNT:
      return a;
    case PRESENT:
      return a > 0 ? 1 : 0;
    case PRODUCT:
      return a * b;
    case SEGREGATING:
      return a > 0 ? notA : 0;
    case DIVERGENCE:
      return a * notB;
    case Y2:
      return a * notB * (notB - 1);
    case Y3:
      return a * notB * notC;
    case F2:
      return a * notB * ((a - 1) * (notB - 1) - notA * b);
    case F3:
      return a * notB * ((a - 1) * notC - notA * c);
    case F4:
      return a * notB * (c * notD - notC * d);
    default:
      return f64.NaN;
  }
}

function column(term: usize, place: i32): usize {
  return weights + getInt(term, 1 + place) * columnBytes;
}

function fillColumn(formula: i32, term: usize, sizes: usize, count: i32, bothSides: bool, out: usize): void {
  const columnA = column(term, 0);
  const columnB = column(term, 1);
  const columnC = column(term, 2);
  const columnD = column(term, 3);
  const sizeA = getFloat(sizes, getInt(term, 1));
  const sizeB = getFloat(sizes, getInt(term, 2));
  const sizeC = getFloat(sizes, getInt(term, 3));
  const sizeD = getFloat(sizes, getInt(term, 4));
  for (let record = 0; record < count; record++) {
    const a = getFloat(columnA, record);
    const b = getFloat(columnB, record);
    const c = getFloat(columnC, record);
    const d = getFloat(columnD, record);
    let value = inline.always(summarise(formula, a, sizeA - a, b, sizeB - b, c, sizeC - c, d, sizeD - d));
    if (bothSides) value += inline.always(summarise(formula, sizeA - a, a, sizeB - b, b, sizeC - c, c, sizeD - d, d));
    setFloat(out, record, value);
  }
}

/** Fills a column of `outputs` for each term: a formula and four columns of the weights, whose totals are `sizes`. */
export function evaluate(terms: usize, numTerms: i32, sizes: usize, count: i32, bothSides: bool, outputs: usize): void {
  for (let i = 0; i < numTerms; i++) {
    const term = terms + i * 20;
    const out = outputs + i * columnBytes;
    // The cheapest formulas get loops of their own, which read only the columns that they use.
    const formula = getInt(term, 0);
    if (formula === DIVERGENCE) inline.always(fillColumn(DIVERGENCE, term, sizes, count, bothSides, out));
    else if (formula === PRODUCT) inline.always(fillColumn(PRODUCT, term, sizes, count, bothSides, out));
    else if (formula === COUNT) inline.always(fillColumn(COUNT, term, sizes, count, bothSides, out));
    else fillColumn(formula, term, sizes, count, bothSides, out);
  }
}

/** Turns the batch's counts into frequencies, less their mean over the sets if `centre`. */
export function toFrequencies(count: i32, centre: bool): void {
  for (let record = 0; record < count; record++) {
    let sum: f64 = 0;
    for (let set = 0; set < width; set++) {
      const frequency = getFloat(weights + set * columnBytes, record) / getFloat(totals, set);
      setFloat(weights + set * columnBytes, record, frequency);
      sum += frequency;
    }
    if (centre) for (let set = 0; set < width; set++) addFloat(weights + set * columnBytes, record, -sum / width);
  }
}

export function addOutputs(outputs: usize, size: i32, count: i32, sums: usize): void {
  for (let i = 0; i < size; i++) {
    let sum: f64 = 0;
    for (let record = 0; record < count; record++) sum += getFloat(outputs + i * columnBytes, record);
    addFloat(sums, i, sum);
  }
}

/**
 * For each output, a batch of steps changes the tree's sum over its branches, the area that this will have made by
 * `end`, and the number of branches that are not zero. They are three numbers an output in `sums`.
 */
export function addSteps(outputs: usize, size: i32, count: i32, end: f64, sums: usize): void {
  // Records go two at a time, and an odd one is paired with nothing.
  setFloat(factors, count, 0);
  const zero = f64x2.splat(0);
  for (let i = 0; i < size; i++) {
    const output = outputs + i * columnBytes;
    setFloat(output, count, 0);
    let level = zero;
    let area = zero;
    let branches = zero;
    for (let at: usize = 0; at < (count as usize) << 3; at += 16) {
      const step = f64x2.mul(v128.load(factors + at), v128.load(output + at));
      level = f64x2.add(level, step);
      area = f64x2.add(area, f64x2.mul(step, f64x2.sub(f64x2.splat(end), v128.load(positions + at))));
      const sign = v128.or(v128.and(v128.load(factors + at), f64x2.splat(-0.0)), f64x2.splat(1));
      branches = f64x2.add(branches, v128.and(sign, f64x2.ne(step, zero)));
    }
    addFloat(sums, 3 * i, sumOfLanes(level));
    addFloat(sums, 3 * i + 1, sumOfLanes(area));
    addFloat(sums, 3 * i + 2, sumOfLanes(branches));
  }
}

function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}
