import { carveAnchors } from "./anchors";
import { carveChains } from "./chains";
import { carveDraft } from "./hit";
import { carveHits } from "./map-read";
import { carve, carveFrom } from "./memory";
import { carveMinimizers } from "./minimizers";
import { carveQuery } from "./query";
import { carveTable } from "./table";

export { alignByAnchors, alignInFull, alignOutwards } from "./align-pair";
export { decodeQualities, translate } from "./letters";
export { findHits, hitsOf, useLimits } from "./map-read";
export { useQueryTables } from "./query";
export { countMinimizers, storeMinimizers, useReference } from "./reference";
export { useScoring } from "./scoring";

/** Lays out from `address` the buffers that indexing needs too, and returns how many bytes they take. */
export function useMinimizerScratch(address: usize): usize {
  carveFrom(address);
  carveMinimizers();
  return carve(0) - address;
}

/** The same for the buffers that aligning needs, for sequences up to `longest`. */
export function useScratch(address: usize, longest: i32): usize {
  carveFrom(address);
  carveQuery(longest);
  carveAnchors(longest);
  carveChains(longest);
  carveDraft(longest);
  carveHits(longest);
  carveTable(longest);
  return carve(0) - address;
}
