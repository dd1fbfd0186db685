import { readFileSync } from "node:fs";
import path from "node:path";
import { exportEntries, type Package } from "@haplokit-tools/build/workspace";
import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true });
/** The bundler names the declarations that two exports share after a hash of their text. */
const CHUNK_HASH = /-[\w-]{8}(?=\.js)/g;

/** A built package's declarations without comments: all that users can reach, and nothing else. */
export function apiSnapshot(pkg: Package): string {
  const files = new Set(exportEntries(pkg).map(({ output }) => path.join(pkg.folder, "dist", `${output}.js`)));
  const sections: string[] = [];
  for (const file of files) {
    const text = readFileSync(file.replace(/\.js$/, ".d.ts"), "utf8");
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith(".")) files.add(path.resolve(path.dirname(file), fileName));
    }
    const declarations = printer.printFile(ts.createSourceFile("api.d.ts", text, ts.ScriptTarget.Latest));
    sections.push(
      `// ${path.relative(pkg.folder, file).replaceAll(path.sep, "/")}\n${declarations}`.replace(CHUNK_HASH, ""),
    );
  }
  return `// The public API of ${pkg.manifest.name}. \`pnpm api\` writes this file.\n\n${sections.join("\n")}`;
}
