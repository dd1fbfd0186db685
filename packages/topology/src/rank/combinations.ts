// Combinations are ascending lists of distinct numbers below `n`, and are ranked lexicographically.

export function binomial(n: bigint, k: number): bigint {
  if (n < k) return 0n;
  const fewer = n < 2 * k ? n - BigInt(k) : BigInt(k);
  let ways = 1n;
  for (let i = 1n; i <= fewer; i++) ways = (ways * (n - fewer + i)) / i;
  return ways;
}

/** The ways to choose `k` of `n` kinds when a kind may repeat. */
export const multichoose = (n: bigint, k: number): bigint => binomial(n + BigInt(k - 1), k);

export function rankCombination(chosen: readonly bigint[], n: bigint): bigint {
  const later = chosen.reduce((sum, item, i) => sum + binomial(n - 1n - item, chosen.length - i), 0n);
  return binomial(n, chosen.length) - 1n - later;
}

/** Each item is found by bisection, as `n` may be a number of shapes. */
export function unrankCombination(rank: bigint, n: bigint, k: number): bigint[] {
  const chosen = [];
  let later = binomial(n, k) - 1n - rank;
  let min = 0n;
  for (let left = k; left > 0; left--) {
    for (let max = n - BigInt(left); min < max; ) {
      const middle = (min + max) >> 1n;
      if (binomial(n - 1n - middle, left) <= later) max = middle;
      else min = middle + 1n;
    }
    later -= binomial(n - 1n - min, left);
    chosen.push(min++);
  }
  return chosen;
}

/** Adding its place to each item turns an ascending list with repeats into a combination, and keeps the order. */
export function rankMultiset(items: readonly bigint[], n: bigint): bigint {
  return rankCombination(
    items.map((item, i) => item + BigInt(i)),
    n + BigInt(items.length - 1),
  );
}

export function unrankMultiset(rank: bigint, n: bigint, k: number): bigint[] {
  return unrankCombination(rank, n + BigInt(k - 1), k).map((item, i) => item - BigInt(i));
}
