let [reach, nextReach] = [new Int32Array(64), new Int32Array(64)];

/** Levenshtein's distance, by Ukkonen's method, which is quick when the two are alike. */
export function editDistance(a: string, b: string): number {
  const middle = Math.max(a.length, b.length) + 2;
  if (reach.length <= 2 * middle) [reach, nextReach] = [new Int32Array(4 * middle), new Int32Array(4 * middle)];
  // For each diagonal, how much of `a` can be matched with this many edits.
  let before = reach;
  let now = nextReach;
  before[middle] = -1;
  for (let edits = 0; ; edits++) {
    const lowest = Math.max(-edits, -a.length);
    const highest = Math.min(edits, b.length);
    for (let diagonal = lowest; diagonal <= highest; diagonal++) {
      const cell = middle + diagonal;
      let i = edits === 0 || Math.abs(diagonal) < edits ? before[cell] + 1 : 0;
      if (diagonal - 1 > -edits && diagonal > -a.length) i = Math.max(i, before[cell - 1]);
      if (diagonal + 1 < edits && diagonal < b.length) i = Math.max(i, before[cell + 1] + 1);
      const last = Math.min(a.length, b.length - diagonal);
      if (i > last) i = last;
      while (i < last && a.charCodeAt(i) === b.charCodeAt(i + diagonal)) i++;
      if (i === a.length && diagonal === b.length - a.length) return edits;
      now[cell] = i;
    }
    const spare = before;
    before = now;
    now = spare;
  }
}
