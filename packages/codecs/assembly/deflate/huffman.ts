import { reversed } from "../deflate-format";
import { COUNTS, PARENTS, PATTERNS, PER_LENGTH, SIZES, SORTED, WEIGHTS } from "./layout";

function get(array: i32, index: i32): i32 {
  return load<i32>(array + 4 * index);
}

function set(array: i32, index: i32, value: i32): void {
  store<i32>(array + 4 * index, value);
}

export function sizeOf(index: i32): i32 {
  return load<u16>(2 * index, SIZES);
}

/** Lists the symbols in use from the rarest, as 512 times the count plus the index. A code needs two at least. */
function sortSymbols(first: i32, end: i32): i32 {
  let used = 0;
  for (let index = first; index < end; index++) used += (get(COUNTS, index) > 0) as i32;
  let listed = 0;
  for (let index = first; index < end; index++) {
    if (!get(COUNTS, index) && used++ >= 2) continue;
    const key = 512 * get(COUNTS, index) + index;
    let place = listed++;
    for (; place > 0 && get(SORTED, place - 1) > key; place--) set(SORTED, place, get(SORTED, place - 1));
    set(SORTED, place, key);
  }
  return listed;
}

/** Counts the leaves at each depth of Huffman's tree, with those below `longest` lifted to it. */
function countDepths(leaves: i32, longest: i32): void {
  for (let leaf = 0; leaf < leaves; leaf++) set(WEIGHTS, leaf, get(SORTED, leaf) >> 9);
  const root = 2 * leaves - 2;
  for (let node = leaves, leaf = 0, branch = leaves; node <= root; node++) {
    let weight = 0;
    for (let child = 0; child < 2; child++) {
      const lightest =
        leaf < leaves && (branch == node || get(WEIGHTS, leaf) <= get(WEIGHTS, branch)) ? leaf++ : branch++;
      weight += get(WEIGHTS, lightest);
      set(PARENTS, lightest, node);
    }
    set(WEIGHTS, node, weight);
  }
  const depths = WEIGHTS;
  memory.fill(PER_LENGTH, 0, 64);
  set(depths, root, 0);
  for (let node = root - 1; node >= 0; node--) {
    const depth = min(longest, get(depths, get(PARENTS, node)) + 1);
    set(depths, node, depth);
    if (node < leaves) set(PER_LENGTH, depth, get(PER_LENGTH, depth) + 1);
  }
}

/** Each round pairs a lifted leaf with the deepest one that can go down a level, until the code is exactly full. */
function makeRoom(longest: i32): void {
  let excess = -1 << longest;
  for (let length = 1; length <= longest; length++) excess += get(PER_LENGTH, length) << (longest - length);
  for (; excess > 0; excess--) {
    let length = longest - 1;
    while (!get(PER_LENGTH, length)) length--;
    set(PER_LENGTH, length, get(PER_LENGTH, length) - 1);
    set(PER_LENGTH, length + 1, get(PER_LENGTH, length + 1) + 2);
    set(PER_LENGTH, longest, get(PER_LENGTH, longest) - 1);
  }
}

/** Fills PATTERNS and SIZES for `symbols` indexes from `first`, by their COUNTS. */
export function buildCode(first: i32, symbols: i32, longest: i32): void {
  const end = first + symbols;
  let leaf = sortSymbols(first, end);
  countDepths(leaf, longest);
  makeRoom(longest);
  memory.fill(SIZES + 2 * first, 0, 2 * symbols);
  for (let length = 1, next = 0; length <= longest; length++) {
    const count = get(PER_LENGTH, length);
    for (let i = 0; i < count; i++) store<u16>(2 * (get(SORTED, --leaf) & 511), length, SIZES);
    set(PER_LENGTH, length, next);
    next = 2 * (next + count);
  }
  for (let index = first; index < end; index++) {
    const length = sizeOf(index);
    if (!length) continue;
    store<u16>(2 * index, reversed(get(PER_LENGTH, length), length), PATTERNS);
    set(PER_LENGTH, length, get(PER_LENGTH, length) + 1);
  }
}
