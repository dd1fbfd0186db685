// The summary functions of Ralph, Thornton and Kelleher (2020), without their denominators, two records at a time.
import { DIVERGENCE, F2, F3, F4, PRODUCT, SEGREGATING, Y2, Y3 } from "../src/engine/formulas";
import { getFloat, getInt } from "./arrays";
import { columnBytes, weights } from "./batch";
import { totals, width } from "./tree";

function times(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

function minus(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

/** Each of up to four sets has `a` members with the allele, or below the node, and `notA` others. */
function summarise(
  formula: i32,
  a: v128,
  notA: v128,
  b: v128,
  notB: v128,
  c: v128,
  notC: v128,
  d: v128,
  notD: v128,
  one: v128,
): v128 {
  if (formula === PRODUCT) return times(a, b);
  if (formula === SEGREGATING) return times(f64x2.pmin(a, one), notA);
  const pairs = times(a, notB);
  if (formula === DIVERGENCE) return pairs;
  if (formula === Y2) return times(pairs, minus(notB, one));
  if (formula === Y3) return times(pairs, notC);
  if (formula === F2) return times(pairs, minus(times(minus(a, one), minus(notB, one)), times(notA, b)));
  if (formula === F3) return times(pairs, minus(times(minus(a, one), notC), times(notA, c)));
  if (formula === F4) return times(pairs, minus(times(c, notD), times(notC, d)));
  return f64x2.splat(f64.NaN);
}

function fillColumn(formula: i32, term: usize, sizes: usize, bytes: usize, bothSides: bool, out: usize): void {
  const columnA = weights + getInt(term, 1) * columnBytes;
  const columnB = weights + getInt(term, 2) * columnBytes;
  const columnC = weights + getInt(term, 3) * columnBytes;
  const columnD = weights + getInt(term, 4) * columnBytes;
  const sizeA = f64x2.splat(getFloat(sizes, getInt(term, 1)));
  const sizeB = f64x2.splat(getFloat(sizes, getInt(term, 2)));
  const sizeC = f64x2.splat(getFloat(sizes, getInt(term, 3)));
  const sizeD = f64x2.splat(getFloat(sizes, getInt(term, 4)));
  const one = f64x2.splat(1);
  for (let at: usize = 0; at < bytes; at += 16) {
    const a = v128.load(columnA + at);
    const b = v128.load(columnB + at);
    const c = v128.load(columnC + at);
    const d = v128.load(columnD + at);
    const notA = minus(sizeA, a);
    const notB = minus(sizeB, b);
    const notC = minus(sizeC, c);
    const notD = minus(sizeD, d);
    let value = inline.always(summarise(formula, a, notA, b, notB, c, notC, d, notD, one));
    if (bothSides) value = f64x2.add(value, inline.always(summarise(formula, notA, a, notB, b, notC, c, notD, d, one)));
    v128.store(out + at, value);
  }
}

const TERM_BYTES = 20;

/** Fills a column of `outputs` for each term: a formula and four columns of the weights, whose totals are `sizes`. */
export function evaluate(terms: usize, numTerms: i32, sizes: usize, count: i32, bothSides: bool, outputs: usize): void {
  const bytes = (count as usize) << 3;
  for (let i = 0; i < numTerms; i++) {
    const term = terms + i * TERM_BYTES;
    const out = outputs + i * columnBytes;
    // The formulas that often have many terms get loops of their own.
    const formula = getInt(term, 0);
    if (formula === DIVERGENCE) inline.always(fillColumn(DIVERGENCE, term, sizes, bytes, bothSides, out));
    else if (formula === PRODUCT) inline.always(fillColumn(PRODUCT, term, sizes, bytes, bothSides, out));
    else if (formula === F4) inline.always(fillColumn(F4, term, sizes, bytes, bothSides, out));
    else fillColumn(formula, term, sizes, bytes, bothSides, out);
  }
}

/** Turns the batch's counts into frequencies, less their mean over the sets if `centre`. */
export function toFrequencies(count: i32, centre: bool): void {
  const numSets = width;
  const stride = columnBytes;
  for (let first = weights, end = first + ((count as usize) << 3); first < end; first += 16) {
    let sum = f64x2.splat(0);
    for (let set = 0, at = first; set < numSets; set++, at += stride) {
      const frequency = f64x2.div(v128.load(at), f64x2.splat(getFloat(totals, set)));
      v128.store(at, frequency);
      sum = f64x2.add(sum, frequency);
    }
    if (!centre) continue;
    const mean = f64x2.div(sum, f64x2.splat(numSets));
    for (let set = 0, at = first; set < numSets; set++, at += stride) v128.store(at, minus(v128.load(at), mean));
  }
}
