// tskit's unknown time is one particular NaN. JavaScript may change a NaN's bits whenever it holds it as a number,
// so it is only ever read and written as two words.
const LOW_WORD = 0x6b697421;
const HIGH_WORD = 0x7ff87473;

export function wordsOf(values: Float64Array): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
}

export function isUnknownAt(words: Int32Array, row: number): boolean {
  return words[2 * row] === LOW_WORD && words[2 * row + 1] === HIGH_WORD;
}

export function fillUnknown(values: Float64Array, start = 0, end = values.length): void {
  const words = wordsOf(values);
  for (let row = start; row < end; row++) {
    words[2 * row] = LOW_WORD;
    words[2 * row + 1] = HIGH_WORD;
  }
}
