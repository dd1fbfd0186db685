import type { TaskOptions } from "@haplokit/core";
import { fileSource } from "@haplokit/io/node";
import { adaptersFromFasta } from "../adapters/adapters-from-fasta.ts";
import type { AdapterSpec } from "../options.ts";

const FILE_NOTATION = /^(?:(\^)file:|file(\$):|file:)([^;]*)(?:;(.*))?$/s;

/** Replaces each `file:`, `^file:` and `file$:` by the adapters in that file, and adds its path to `paths`. */
export async function expandAdapterFiles(
  adapters: readonly (string | AdapterSpec)[] | undefined,
  paths: string[],
  { signal, onWarning }: TaskOptions,
): Promise<(string | AdapterSpec)[] | undefined> {
  if (!adapters) return undefined;
  const expanded: (string | AdapterSpec)[][] = [];
  for (const adapter of adapters) {
    const spec: AdapterSpec = typeof adapter === "string" ? { type: "back", sequence: adapter } : adapter;
    const [, start, end, path, parameters = spec.parameters] = FILE_NOTATION.exec(spec.sequence) ?? [];
    if (path === undefined) {
      expanded.push([adapter]);
    } else {
      const anchor = (start ?? end) as "^" | "$" | undefined;
      paths.push(path);
      expanded.push(
        await adaptersFromFasta(fileSource(path), { type: spec.type, anchor, parameters, signal, onWarning }),
      );
    }
  }
  return expanded.flat();
}
