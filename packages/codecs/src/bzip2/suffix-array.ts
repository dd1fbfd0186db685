const EMPTY = -1;

/**
 * The starts of the suffixes of `text` in order, by induced sorting (Nong, Zhang and Chan), which takes linear time
 * however much the text repeats. Its values are below `alphabetSize`. Each recursion at least halves the text.
 */
export function suffixArray(text: Int32Array, alphabetSize: number): Int32Array {
  const bounds = new Int32Array(alphabetSize + 1);
  for (let i = 0; i < text.length; i++) bounds[text[i] + 1]++;
  for (let value = 0; value < alphabetSize; value++) bounds[value + 1] += bounds[value];
  const rising = risingSuffixes(text);
  const valleys = findValleys(rising);

  const order = new Int32Array(text.length);
  induce(text, rising, bounds, valleys, order);
  const { names, nameCount } = nameValleys(text, rising, valleys, order);
  const sorted = nameCount < valleys.length ? suffixArray(names, nameCount) : inverse(names);
  for (let i = 0; i < sorted.length; i++) sorted[i] = valleys[sorted[i]];
  induce(text, rising, bounds, sorted, order);
  return order;
}

/** 1 for each suffix that sorts before the next. */
function risingSuffixes(text: Int32Array): Uint8Array {
  const rising = new Uint8Array(text.length);
  for (let i = text.length - 2; i >= 0; i--) rising[i] = +(text[i] < text[i + 1] + rising[i + 1]);
  return rising;
}

/** The rising suffixes that follow a falling one. */
function findValleys(rising: Uint8Array): Int32Array {
  const valleys = new Int32Array((rising.length >> 1) + 1);
  let count = 0;
  for (let i = 1; i < rising.length; i++) {
    valleys[count] = i;
    count += rising[i] & ~rising[i - 1];
  }
  return valleys.subarray(0, count);
}

/** Sorts all suffixes as far as `valleys` are sorted. */
function induce(
  text: Int32Array,
  rising: Uint8Array,
  bounds: Int32Array,
  valleys: Int32Array,
  order: Int32Array,
): void {
  order.fill(EMPTY);
  const next = bounds.slice(1);
  for (let i = valleys.length - 1; i >= 0; i--) order[--next[text[valleys[i]]]] = valleys[i];
  next.set(bounds.subarray(0, -1));
  order[next[text[text.length - 1]]++] = text.length - 1;
  for (let i = 0; i < order.length; i++) {
    const before = order[i] - 1;
    if (before >= 0 && !rising[before]) order[next[text[before]]++] = before;
  }
  next.set(bounds.subarray(1));
  for (let i = order.length - 1; i >= 0; i--) {
    const before = order[i] - 1;
    if (before >= 0 && rising[before]) order[--next[text[before]]] = before;
  }
}

/** Ranks the stretches from each valley to the next. Equal stretches share a name. */
function nameValleys(text: Int32Array, rising: Uint8Array, valleys: Int32Array, order: Int32Array) {
  const numbers = new Int32Array((text.length >> 1) + 1);
  for (let i = 0; i < valleys.length; i++) numbers[valleys[i] >> 1] = i;
  const names = new Int32Array(valleys.length);
  let nameCount = 0;
  for (let i = 0, previous = 0, previousSpan = 0; i < order.length; i++) {
    const start = order[i];
    if (start === 0 || !(rising[start] & ~rising[start - 1])) continue;
    const number = numbers[start >> 1];
    // The last stretch ends with the text, so it is like no other.
    const span = number + 1 < valleys.length ? valleys[number + 1] - start : EMPTY;
    let same = span === previousSpan;
    for (let j = 0; same && j <= span; j++) same = text[start + j] === text[previous + j];
    if (!same) nameCount++;
    names[number] = nameCount - 1;
    previous = start;
    previousSpan = span;
  }
  return { names, nameCount };
}

function inverse(permutation: Int32Array): Int32Array {
  const result = new Int32Array(permutation.length);
  for (let i = 0; i < permutation.length; i++) result[permutation[i]] = i;
  return result;
}
