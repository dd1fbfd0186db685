/** Writes each genotype, from -1 to 9, as one character and then its separator. It works in whole blocks of 16. */
export function writeDigits(genotypes: usize, separators: usize, count: usize, text: usize): void {
  for (let i: usize = 0; i < count; i += 16) {
    const values = v128.load(genotypes + i);
    // The dot comes two before the digit 0, so a missing genotype, -1, counts twice.
    const digits = i8x16.add(i8x16.add(values, i8x16.shr_s(values, 7)), i8x16.splat(48));
    const after = v128.load(separators + i);
    v128.store(text + 2 * i, i8x16.shuffle(digits, after, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
    v128.store(
      text + 2 * i + 16,
      i8x16.shuffle(digits, after, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31),
    );
  }
}
