import path from "node:path";
import ts from "typescript";
import { exportEntries, type Package, ROOT } from "./workspace.ts";

/**
 * Writes a package's types to dist/types. Checking is `pnpm typecheck`'s job, and without it this is several times as
 * fast as tsup's bundled declarations.
 */
export function writeDeclarations(pkg: Package): void {
  const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.base.json"), ts.sys.readFile);
  const program = ts.createProgram(
    exportEntries(pkg).map(({ source }) => source),
    {
      ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: path.join(pkg.folder, "src"),
      outDir: path.join(pkg.folder, "dist", "types"),
    },
  );
  const messages = program
    .emit()
    .diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  if (messages.length > 0)
    throw new Error(`the types of ${pkg.manifest.name} cannot be written:\n${messages.join("\n")}`);
}
