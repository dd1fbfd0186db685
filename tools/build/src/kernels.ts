// Compiles each `assembly/NAME.kernel.ts` into `src/generated/NAME.ts`: the WebAssembly as text, with its exports' types.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";

const SUFFIX = ".kernel.ts";
const FLAGS =
  "-O3 --debug --noAssert --runtime stub --enable simd --importMemory --noExportMemory --bindings raw".split(" ");
const DATA_SEGMENT = /^\s*\(data /m;

export async function compileKernels(packageFolder: string): Promise<void> {
  const assembly = path.join(packageFolder, "assembly");
  if (!existsSync(assembly)) return;
  const generated = path.join(packageFolder, "src", "generated");
  mkdirSync(generated, { recursive: true });
  for (const file of readdirSync(assembly).filter((name) => name.endsWith(SUFFIX))) {
    const { binary, declarations } = await compile(path.join(assembly, file));
    writeFileSync(path.join(generated, file.replace(SUFFIX, ".ts")), embed(file, binary, declarations));
  }
}

async function compile(entry: string): Promise<{ binary: Uint8Array; declarations: string }> {
  const { default: asc } = await import("assemblyscript/asc");
  const outputs = new Map<string, Uint8Array | string>();
  const { error, stderr } = await asc.main(
    [path.relative(process.cwd(), entry), "--outFile", "kernel.wasm", "--textFile", "kernel.wat", ...FLAGS],
    { writeFile: (name, contents) => void outputs.set(path.basename(name), contents) },
  );
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  // Kernels of several packages share one memory, so none may claim addresses of its own.
  if (DATA_SEGMENT.test(String(outputs.get("kernel.wat")))) {
    throw new Error(`${entry} has static data. Build the table in the heap and pass its address instead.`);
  }
  return { binary: outputs.get("kernel.wasm") as Uint8Array, declarations: String(outputs.get("kernel.d.ts")) };
}

function embed(file: string, binary: Uint8Array, declarations: string): string {
  const signatures = [...declarations.matchAll(/export function (.+;)/g)].map(([, signature]) => `  ${signature}`);
  return `// Generated from assembly/${file} by the build.
import { defineKernel } from "@haplokit/core/internal/kernel";

export interface Exports {
${signatures.join("\n")}
}

export const instantiate = /* @__PURE__ */ defineKernel<Exports>("${Buffer.from(binary).toString("base64")}");
`;
}
