/** Fragments in columns that grow. A fragment is a single read or a proper pair. */
export class FragmentTable {
  count = 0;
  left: Int32Array = new Int32Array(1024);
  right: Int32Array = new Int32Array(1024);
  /** A hash of the fragment's name and content, with its {@link Layout} in the two lowest bits. It ranks fragments. */
  key: Int32Array = new Int32Array(1024);

  add(left: number, right: number, key: number): void {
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

export const Layout = { forward: 0, reverse: 1, pair: 2 } as const;
export const LAYOUT_COUNT = 3;
export const layoutOf = (key: number): number => key & 3;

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
