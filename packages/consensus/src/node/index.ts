/**
 * From files to a folder of results, on several threads, with the built-in schemes.
 *
 * ```ts
 * import { loadSchemes, writeConsensus } from "@haplokit/consensus/node";
 * import { fileSource } from "@haplokit/io/node";
 *
 * const shared = await loadSchemes({ species: "sars-cov-2" });
 * for (const sampleName of ["L1", "L2"]) {
 *   const reads = fileSource(`${sampleName}.fq.gz`);
 *   const { passed } = await writeConsensus({ ...shared, reads, tech: "ont", sampleName, outdir: sampleName });
 *   console.log(sampleName, passed);
 * }
 * ```
 *
 * @module
 */
export { type DataOptions, type FetchDataOptions, fetchBuiltInData } from "./built-in-data.ts";
export { type LoadSchemesOptions, loadSchemes, type SchemeSet } from "./load-schemes.ts";
export {
  type FetchRegistryOptions,
  fetchRegistrySchemes,
  type ListRegistryOptions,
  listRegistrySchemes,
} from "./registry.ts";
export type { RegistryScheme } from "./registry-index.ts";
export { type WriteConsensusOptions, writeConsensus } from "./write-consensus.ts";
