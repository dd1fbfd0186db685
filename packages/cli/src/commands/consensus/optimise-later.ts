/**
 * A sample takes a second or two, in many loops that each run once along the genome. Node 20 has no middle compiler
 * tier, and spends a quarter of that time optimising loops that are about to end, so it is told to wait longer,
 * and to inline less.
 */
export function optimiseLater(): void {
  if (!process.versions.v8?.startsWith("11.3.")) return;
  process
    .getBuiltinModule("node:v8")
    .setFlagsFromString("--interrupt-budget=800000 --max-inlined-bytecode-size-cumulative=100");
}
