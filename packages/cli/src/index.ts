/**
 * The `haplokit` command. It turns arguments into library calls, and does nothing else.
 *
 * ```ts
 * import { main } from "@haplokit/cli";
 *
 * process.exitCode = await main(["--version"]);
 * ```
 *
 * @module
 */
export { main } from "./main.ts";
