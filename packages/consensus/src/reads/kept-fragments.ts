import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { decodeRead } from "./edit-script.ts";
import { doubled, emptyFragment, type Fragment, FragmentTable } from "./fragment-table.ts";
import type { PlacedRead } from "./placed-read.ts";

/** Fragments with their reads. */
export class KeptFragments extends FragmentTable {
  readonly scripts = new ByteBuilder(1 << 16);
  /** Where each fragment's edit scripts start, and after the last where they end. */
  #scriptOffsets: Int32Array = new Int32Array(1024);
  #firstEnd: Int32Array = new Int32Array(1024);
  #secondStart: Int32Array = new Int32Array(1024);
  readonly #fragment = emptyFragment();

  /** Adds a fragment whose scripts have just been appended. */
  override add(fragment: Fragment): void {
    if (this.count + 1 === this.#scriptOffsets.length) {
      this.#scriptOffsets = doubled(this.#scriptOffsets);
      this.#firstEnd = doubled(this.#firstEnd);
      this.#secondStart = doubled(this.#secondStart);
    }
    this.#firstEnd[this.count] = fragment.firstEnd;
    this.#secondStart[this.count] = fragment.secondStart;
    super.add(fragment);
    this.#scriptOffsets[this.count] = this.scripts.length;
  }

  copy(from: KeptFragments, row: number): void {
    this.scripts.bytes(from.scripts.buffer, from.#scriptOffsets[row], from.#scriptOffsets[row + 1]);
    this.add(from.at(row));
  }

  /** It is valid until the next call. */
  at(row: number): Fragment {
    const fragment = this.#fragment;
    fragment.left = this.left[row];
    fragment.right = this.right[row];
    fragment.firstEnd = this.#firstEnd[row];
    fragment.secondStart = this.#secondStart[row];
    fragment.key = this.key[row];
    return fragment;
  }

  alignedBases(row: number): number {
    return this.#firstEnd[row] - this.left[row] + this.right[row] - this.#secondStart[row];
  }

  /** Fills `read` with each of the fragment's reads in turn. */
  unpack(row: number, read: PlacedRead, reference: Uint8Array, visit: () => void): void {
    for (let at = this.#scriptOffsets[row]; at < this.#scriptOffsets[row + 1]; ) {
      at = decodeRead(read, this.scripts.buffer, at, reference);
      visit();
    }
  }
}
