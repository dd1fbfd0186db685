export let matchScore = 0;
export let mismatchCost = 0;
export let gapOpen = 0;
export let gapExtend = 0;
/** Sixteen scores, one for each value of a query code XOR a target code. */
export let pairScores: usize = 0;

export function useScoring(match: i32, mismatch: i32, open: i32, extend: i32, scores: usize): void {
  matchScore = match;
  mismatchCost = mismatch;
  gapOpen = open;
  gapExtend = extend;
  pairScores = scores;
}

export function pairScore(query: usize, target: usize): i32 {
  return load<i8>(pairScores + <usize>(load<u8>(query) ^ load<u8>(target)));
}

export function gapCost(length: i32): i32 {
  return gapOpen + length * gapExtend;
}

/** The scores of sixteen pairs, of which only the first `count` are kept. */
function pairScoreVector(query: usize, target: usize, count: i32): v128 {
  const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const scores = i8x16.swizzle(v128.load(pairScores), v128.xor(v128.load(query), v128.load(target)));
  return v128.and(scores, i8x16.lt_s(lanes, i8x16.splat(<i8>min(count, 16))));
}

/** How many pairs did not match in the last call of `ungappedScore`. */
export let ungappedEdits = 0;

export function ungappedScore(query: usize, target: usize, length: i32): i32 {
  let sums = i32x4.splat(0);
  let matches = 0;
  for (let i = 0; i < length; i += 16) {
    const scores = inline.always(pairScoreVector(query + i, target + i, length - i));
    sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_s(i16x8.extadd_pairwise_i8x16_s(scores)));
    matches += popcnt(i8x16.bitmask(i8x16.gt_s(scores, i8x16.splat(0))));
  }
  ungappedEdits = length - matches;
  sums = i32x4.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1));
  return i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
}
