import { getFloat, setInt } from "./arrays";
import { columnBytes, weights } from "./batch";
import { totals } from "./tree";

/**
 * Each record's cell in a spectrum of the first `numSets` columns. It is -1 where the column `everyone`, which counts
 * every sample, has none or all of them. If the sets have every sample between them, `everyone` is -1.
 */
export function findCells(count: i32, numSets: i32, everyone: i32, fold: bool, cells: usize): void {
  for (let record = 0; record < count; record++) {
    let cell: f64 = 0;
    let mirrored: f64 = 0;
    let excess: f64 = 0;
    let lastExcess: f64 = 0;
    for (let set = 0; set < numSets; set++) {
      const size = getFloat(totals, set);
      const carriers = getFloat(weights + set * columnBytes, record);
      cell = cell * (size + 1) + carriers;
      mirrored = mirrored * (size + 1) + size - carriers;
      // At exactly half, sets are dropped from the last until one side has more.
      excess += 2 * carriers - size;
      if (excess !== 0) lastExcess = excess;
    }
    let isTrivial = cell === 0 || mirrored === 0;
    if (everyone >= 0) {
      const carriers = getFloat(weights + everyone * columnBytes, record);
      isTrivial = carriers === 0 || carriers === getFloat(totals, everyone);
    }
    const chosen = select<i32>(mirrored as i32, cell as i32, fold && lastExcess > 0);
    setInt(cells, record, isTrivial ? -1 : chosen);
  }
}
