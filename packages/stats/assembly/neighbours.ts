// A focal node's anchor is the first node from it upwards that has other members of the sets, or else its root. Its
// neighbours stay the same until something changes at or below the anchor, so only then is it looked at again.
import { addFloat, getFloat, getInt, setFloat, setInt } from "./arrays";
import {
  BELOW,
  changed,
  hasNextTree,
  ID,
  left,
  markChanged,
  nextTree,
  nodeAt,
  numChanged,
  PARENT,
  right,
  rowBytes,
  width,
} from "./tree";

const NODE: usize = 0;
const OWN_SET: usize = 4;
/** The next focal record with the same anchor. */
const NEXT: usize = 8;
const SINCE: usize = 16;
/** Two rows follow, with the last column for all the sets: its neighbours, and the integral of their shares. */
const NEIGHBOURS: usize = 24;

let firstAnchored: usize = 0;

export function bytesPerFocal(): usize {
  return NEIGHBOURS + 2 * rowBytes;
}

function anchor(focal: usize): void {
  const all = width - 1;
  const ownSet = load<i32>(focal, OWN_SET);
  const itself = f64(ownSet >= 0);
  let node = load<usize>(focal, NODE);
  while (getFloat(node + BELOW, all) === itself && load<usize>(node, PARENT) !== 0) node = load<usize>(node, PARENT);
  store<i32>(focal, getInt(firstAnchored, load<i32>(node, ID)), NEXT);
  setInt(firstAnchored, load<i32>(node, ID), focal as i32);
  for (let set = 0; set < all; set++)
    setFloat(focal + NEIGHBOURS, set, getFloat(node + BELOW, set) - f64(set === ownSet));
  setFloat(focal + NEIGHBOURS, all, getFloat(node + BELOW, all) - itself);
}

function settle(focal: usize, position: f64): void {
  const span = position - load<f64>(focal, SINCE);
  store<f64>(focal, position, SINCE);
  const count = getFloat(focal + NEIGHBOURS, width - 1);
  if (count === 0) return;
  const scale = span / count;
  for (let set = 0; set < width; set++)
    addFloat(focal + NEIGHBOURS + rowBytes, set, scale * getFloat(focal + NEIGHBOURS, set));
}

/** `lists` has a zero for each node. The weights count each set, and last all the sets together. */
export function addFocal(focal: usize, id: i32, ownSet: i32, lists: usize): void {
  firstAnchored = lists;
  store<usize>(focal, nodeAt(id), NODE);
  store<i32>(focal, ownSet, OWN_SET);
  anchor(focal);
}

function update(): void {
  let loose: usize = 0;
  for (let i = 0; i < numChanged; i++) {
    const node = getInt(changed, i) as usize;
    // A change that leaves the counts as they were, such as a swap, has not gone up the tree yet.
    if (load<usize>(node, PARENT) !== 0) inline.always(markChanged(load<usize>(node, PARENT)));
    const id = load<i32>(node, ID);
    for (let focal = getInt(firstAnchored, id) as usize; focal !== 0; focal = getInt(firstAnchored, id) as usize) {
      setInt(firstAnchored, id, load<i32>(focal, NEXT));
      store<usize>(focal, loose, NEXT);
      loose = focal;
    }
  }
  while (loose !== 0) {
    const focal = loose;
    loose = load<usize>(focal, NEXT);
    settle(focal, left);
    anchor(focal);
  }
}

/** Takes in up to `limit` trees, and returns whether there are more. */
export function followNeighbours(limit: i32): bool {
  for (let i = 0; i < limit && hasNextTree(); i++) {
    nextTree();
    update();
  }
  return hasNextTree();
}

/** After the last tree, the mean share of a set among the neighbours, or 0 if there never were any. */
export function shareOf(focal: usize, set: i32): f64 {
  if (load<f64>(focal, SINCE) < right) settle(focal, right);
  const span = getFloat(focal + NEIGHBOURS + rowBytes, width - 1);
  return span === 0 ? 0 : getFloat(focal + NEIGHBOURS + rowBytes, set) / span;
}
