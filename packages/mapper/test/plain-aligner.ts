// The kernel's twin: Gotoh's algorithm on whole tables, and the score of a given CIGAR.

const pairScore = (a, b, { match, mismatch }) => (a === "N" || b === "N" ? -1 : a === b ? match : -mismatch);

export function bestScore(query: string, target: string, mode: string, scoring): number {
  if (mode === "extendLeft") {
    return bestScore([...query].reverse().join(""), [...target].reverse().join(""), "extendRight", scoring);
  }
  const { gapOpen, gapExtend } = scoring;
  const table = () => Array.from({ length: query.length + 1 }, () => Array(target.length + 1).fill(-Infinity));
  const [best, inserted, deleted] = [table(), table(), table()];
  for (let i = 0; i <= query.length; i++) {
    for (let j = 0; j <= target.length; j++) {
      if (i > 0) inserted[i][j] = Math.max(inserted[i - 1][j], best[i - 1][j] - gapOpen) - gapExtend;
      if (j > 0) deleted[i][j] = Math.max(deleted[i][j - 1], best[i][j - 1] - gapOpen) - gapExtend;
      const paired = i > 0 && j > 0 ? best[i - 1][j - 1] + pairScore(query[i - 1], target[j - 1], scoring) : -Infinity;
      const mayStart = mode === "local" || (i === 0 && (j === 0 || mode === "semiglobal"));
      best[i][j] = Math.max(paired, inserted[i][j], deleted[i][j], mayStart ? 0 : -Infinity);
    }
  }
  if (mode === "global") return best[query.length][target.length];
  return Math.max(...(mode === "semiglobal" ? best[query.length] : best.map((row) => Math.max(...row))));
}

export function replay(cigar: string, query: string, target: string, start: number, scoring) {
  const result = { score: 0, editDistance: 0, queryBases: 0, end: start };
  for (const [, digits, operation] of cigar.matchAll(/(\d+)(\D)/g)) {
    const length = Number(digits);
    for (let n = 0; operation === "M" && n < length; n++) {
      const score = pairScore(query[result.queryBases + n], target[result.end + n], scoring);
      result.score += score;
      if (score < 0) result.editDistance++;
    }
    if ("ID".includes(operation)) {
      result.score -= scoring.gapOpen + length * scoring.gapExtend;
      result.editDistance += length;
    }
    if ("MIS".includes(operation)) result.queryBases += length;
    if ("MD".includes(operation)) result.end += length;
  }
  return result;
}
