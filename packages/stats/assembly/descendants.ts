// Each node has a row of areas: the integral of its count in each set, and last the span over which it had any.
import { addFloat, getFloat, getInt, setFloat } from "./arrays";
import {
  BELOW,
  changed,
  hasNextTree,
  ID,
  left,
  nextTree,
  nodeAt,
  numChanged,
  numNodes,
  right,
  rowBytes,
  SINCE,
  width,
} from "./tree";

function settle(node: usize, position: f64, areas: usize): void {
  const bytes = rowBytes;
  const row = areas + load<usize>(node, ID) * (bytes + 8);
  const span = position - load<f64>(node, SINCE);
  store<f64>(node, position, SINCE);
  let bits: i64 = 0;
  for (let at: usize = 0; at < bytes; at += 8) {
    const count = load<f64>(node + bytes + at, BELOW);
    bits |= reinterpret<i64>(count);
    store<f64>(row + at, load<f64>(row + at) + span * count);
    store<f64>(node + bytes + at, load<f64>(node + at, BELOW), BELOW);
  }
  if (bits !== 0) addFloat(row + bytes, 0, span);
}

/** Takes in up to `limit` trees, and returns whether there are more. */
export function followDescendants(limit: i32, areas: usize): bool {
  for (let i = 0; i < limit && hasNextTree(); i++) {
    nextTree();
    for (let j = 0; j < numChanged; j++) inline.always(settle(getInt(changed, j) as usize, left, areas));
  }
  return hasNextTree();
}

/** After the last tree, turns the areas into means, in rows without the last column. */
export function closeDescendants(areas: usize): void {
  for (let id = 0; id < numNodes; id++) {
    settle(nodeAt(id), right, areas);
    const row = areas + id * (rowBytes + 8);
    const span = getFloat(row, width);
    for (let set = 0; set < width; set++) setFloat(areas, id * width + set, span === 0 ? 0 : getFloat(row, set) / span);
  }
}
