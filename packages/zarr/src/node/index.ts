/**
 * Zarr stores in folders. A zip file needs nothing from here: give `openZarr` the result of Node's `openAsBlob`.
 *
 * ```ts
 * import { openZarr } from "@haplokit/zarr";
 * import { folderStore } from "@haplokit/zarr/node";
 *
 * console.log((await openZarr(folderStore("genomes.vcz"))).arrayNames);
 * ```
 *
 * @module
 */
export { folderStore } from "./folder-store.ts";
