/**
 * Reads Zarr 2 and 3 from zips, URLs and stores of your own. Folders are under `@haplokit/zarr/node`.
 *
 * ```ts
 * import { openZarr } from "@haplokit/zarr";
 * import { folderStore } from "@haplokit/zarr/node";
 *
 * const root = await openZarr(folderStore("genomes.vcz"));
 * const positions = await root.array("variant_position").read();
 * console.log(root.arrayNames, positions.length);
 * ```
 *
 * @module
 */
export { openZarr, type ZarrGroup, type ZarrOptions } from "./open-zarr.ts";
export type { ZarrSource } from "./stores/open-store.ts";
export type { Store } from "./stores/store.ts";
export type { ZarrValues } from "./values.ts";
export type { ZarrArray } from "./zarr-array.ts";
