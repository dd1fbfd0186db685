// Batches of the weight that carries each allele of each site. An isolated sample has the ancestral allele.
import { addFloat, getFloat, getInt, setFloat, setInt } from "./arrays";
import { columnBytes, factors, nodeIds, target, weights } from "./batch";
import { BELOW, nextTree, nodeAt, right, totals, width } from "./tree";

let numSites: i32 = 0;
let site: i32 = 0;
let sitePositions: usize = 0;
let ancestralStates: usize = 0;
let ancestralOffsets: usize = 0;
let mutationOffsets: usize = 0;
/** Once a mutation has been read, its allele's record replaces its node. */
let mutationNodes: usize = 0;
let mutationParents: usize = 0;
let derivedStates: usize = 0;
let derivedOffsets: usize = 0;

export function setSites(count: i32, positions: usize, states: usize, stateOffsets: usize, mutations: usize): void {
  numSites = count;
  site = 0;
  sitePositions = positions;
  ancestralStates = states;
  ancestralOffsets = stateOffsets;
  mutationOffsets = mutations;
}

export function setMutations(nodes: usize, parents: usize, states: usize, stateOffsets: usize): void {
  mutationNodes = nodes;
  mutationParents = parents;
  derivedStates = states;
  derivedOffsets = stateOffsets;
}

function hasState(mutation: i32, states: usize, offsets: usize, row: i32): bool {
  const start = getInt(derivedOffsets, mutation);
  const length = getInt(derivedOffsets, mutation + 1) - start;
  const other = getInt(offsets, row);
  if (getInt(offsets, row + 1) - other !== length) return false;
  for (let i = 0; i < length; i++)
    if (load<u8>(derivedStates + start + i) !== load<u8>(states + other + i)) return false;
  return true;
}

/** The record from `ancestral` on that has the mutation's state, or `end`. A record's node is its first mutation. */
function recordOf(mutation: i32, ancestral: i32, end: i32): i32 {
  if (inline.always(hasState(mutation, ancestralStates, ancestralOffsets, site))) return ancestral;
  let record = ancestral + 1;
  while (record < end && !hasState(mutation, derivedStates, derivedOffsets, getInt(nodeIds, record))) record++;
  return record;
}

/** Returns where the site's records end. */
function putSite(ancestral: i32, polarised: bool): i32 {
  for (let column = 0; column < width; column++)
    setFloat(weights + column * columnBytes, ancestral, getFloat(totals, column));
  setFloat(factors, ancestral, 1);
  let end = ancestral + 1;
  for (let mutation = getInt(mutationOffsets, site); mutation < getInt(mutationOffsets, site + 1); mutation++) {
    const record = inline.always(recordOf(mutation, ancestral, end));
    if (record === end) {
      for (let column = 0; column < width; column++) setFloat(weights + column * columnBytes, record, 0);
      setFloat(factors, record, 1);
      setInt(nodeIds, end++, mutation);
    }
    const below = nodeAt(getInt(mutationNodes, mutation)) + BELOW;
    setInt(mutationNodes, mutation, record);
    const parent = getInt(mutationParents, mutation);
    const replaced = parent < 0 ? ancestral : getInt(mutationNodes, parent);
    for (let column = 0; column < width; column++) {
      addFloat(weights + column * columnBytes, record, getFloat(below, column));
      addFloat(weights + column * columnBytes, replaced, -getFloat(below, column));
    }
  }
  if (!polarised) return end;
  // The last allele takes the place of the ancestral one.
  for (let column = 0; column < width; column++)
    setFloat(weights + column * columnBytes, ancestral, getFloat(weights + column * columnBytes, end - 1));
  return end - 1;
}

export function fillAlleles(end: f64, polarised: bool): i32 {
  let count = 0;
  for (; count < target && site < numSites && getFloat(sitePositions, site) < end; site++) {
    while (right <= getFloat(sitePositions, site)) nextTree();
    count = inline.always(putSite(count, polarised));
  }
  return count;
}
