/** A single read, or a pair of mates. */
export interface Fragment {
  left: number;
  right: number;
  /** Where the left mate ends and the right one starts. For a single read both are `right`. */
  firstEnd: number;
  secondStart: number;
  /** A hash of the fragment's name and place, with its {@link Layout} in the two lowest bits. It ranks fragments. */
  key: number;
}

export const emptyFragment = (): Fragment => ({ left: 0, right: 0, firstEnd: 0, secondStart: 0, key: 0 });

/** A stray is a pair that is not proper. It is no evidence, but may be once it is mapped to a better draft. */
export const Layout = { forward: 0, reverse: 1, pair: 2, stray: 3 } as const;
export const layoutOf = (key: number): number => key & 3;
export const withLayout = (key: number, layout: number): number => (key & ~3) | layout;

/** Fragments in columns that grow. */
export class FragmentTable {
  count = 0;
  left: Int32Array = new Int32Array(1024);
  right: Int32Array = new Int32Array(1024);
  key: Int32Array = new Int32Array(1024);

  add({ left, right, key }: Fragment): void {
    if (this.count === this.left.length) {
      this.left = doubled(this.left);
      this.right = doubled(this.right);
      this.key = doubled(this.key);
    }
    this.left[this.count] = left;
    this.right[this.count] = right;
    this.key[this.count++] = key;
  }
}

export function doubled(column: Int32Array): Int32Array {
  const larger = new Int32Array(2 * column.length);
  larger.set(column);
  return larger;
}

/** Sorts key and row as one 64-bit number, which is many times faster than sorting with a comparator. */
export function rowsByKey({ count, key }: FragmentTable): Int32Array {
  const pairs = new Int32Array(2 * count);
  for (let row = 0; row < count; row++) {
    pairs[2 * row] = row;
    pairs[2 * row + 1] = key[row];
  }
  new BigInt64Array(pairs.buffer).sort();
  for (let rank = 0; rank < count; rank++) pairs[rank] = pairs[2 * rank];
  return pairs.subarray(0, count);
}
