// A node's extra bytes are a row with the integral of its count in each set.
import { getFloat, getInt, setFloat } from "./arrays";
import {
  BELOW,
  changed,
  hasNextTree,
  left,
  nextTree,
  nodeAt,
  numChanged,
  numNodes,
  right,
  rowBytes,
  SINCE,
  TIME,
  width,
} from "./tree";

/** The span over which a node has had any of the sets. This pass needs no times, and keeps it in their place. */
const ANCESTRAL_SPAN: usize = TIME;

function settle(node: usize, position: f64): void {
  const bytes = rowBytes;
  const span = position - load<f64>(node, SINCE);
  store<f64>(node, position, SINCE);
  let bits: i64 = 0;
  for (let now = node + BELOW, end = now + bytes; now < end; now += 8) {
    const count = load<f64>(now + bytes);
    bits |= reinterpret<i64>(count);
    store<f64>(now + 2 * bytes, load<f64>(now + 2 * bytes) + span * count);
    store<i64>(now + bytes, load<i64>(now));
  }
  store<f64>(node, load<f64>(node, ANCESTRAL_SPAN) + span * f64(bits !== 0), ANCESTRAL_SPAN);
}

/** Takes in up to `limit` trees, and returns whether there are more. */
export function followDescendants(limit: i32): bool {
  for (let i = 0; i < limit && hasNextTree(); i++) {
    nextTree();
    for (let j = 0; j < numChanged; j++) inline.always(settle(getInt(changed, j) as usize, left));
  }
  return hasNextTree();
}

/** After the last tree, writes a row of means for each node. */
export function closeDescendants(means: usize): void {
  for (let id = 0; id < numNodes; id++) {
    const node = nodeAt(id);
    settle(node, right);
    const span = load<f64>(node, ANCESTRAL_SPAN);
    const areas = node + BELOW + 2 * rowBytes;
    for (let set = 0; set < width; set++)
      setFloat(means, id * width + set, span === 0 ? 0 : getFloat(areas, set) / span);
  }
}
