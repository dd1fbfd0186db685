/**
 * Pango and Pango-like lineage names. Alias keys by path or address are under `@haplokit/nomenclature/node`.
 *
 * ```ts
 * import { Nomenclature } from "@haplokit/nomenclature";
 *
 * const names = new Nomenclature({ A: "", C: "A.4.2.9", XA: ["C.1", "A.7"] });
 * console.log(names.longerName("C.1")); // A.4.2.9.1
 * console.log(names.shorterName("A.4.2.9.1")); // C.1
 * console.log(names.allParents("XA")); // [ "C.1", "A.7" ]
 * ```
 *
 * @module
 */
export type { AliasKey } from "./alias-key.ts";
export { type KeyOrigin, Nomenclature, type NomenclatureOptions } from "./nomenclature.ts";
export { parseNomenclature } from "./parse-nomenclature.ts";
export { readNomenclature } from "./read-nomenclature.ts";
export { MPOX, type NamingRules, RSV, SARS_COV_2 } from "./rules.ts";
