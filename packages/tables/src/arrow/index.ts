/**
 * Tables as Apache Arrow tables, for Arquero, DuckDB, Polars and the like. Install `apache-arrow` to use it.
 *
 * ```ts
 * import { NodeTable } from "@haplokit/tables";
 * import { toArrow } from "@haplokit/tables/arrow";
 * import { tableToIPC } from "apache-arrow";
 *
 * const nodes = new NodeTable();
 * nodes.addRow({ time: 1.5 });
 * const file = tableToIPC(toArrow(nodes), "file");
 * ```
 *
 * @module
 */
export { type ArrowOptions, toArrow } from "./to-arrow.ts";
