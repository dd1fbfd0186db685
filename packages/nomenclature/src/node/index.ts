/**
 * Alias keys by path or address, and the published SARS-CoV-2 key.
 *
 * ```ts
 * import { MPOX } from "@haplokit/nomenclature";
 * import { loadNomenclature } from "@haplokit/nomenclature/node";
 *
 * const mpox = await loadNomenclature("alias_key.json", MPOX);
 * console.log(mpox.longerName("B.1"));
 * ```
 *
 * @module
 */
export { type LoadOptions, loadNomenclature, loadSarsCov2 } from "./load-nomenclature.ts";
