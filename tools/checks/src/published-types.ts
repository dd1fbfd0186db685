import path from "node:path";
import { exportEntries, type Package, ROOT } from "@haplokit-tools/build/workspace";
import ts from "typescript";

/** Declarations are written unchecked, and stripping an `@internal` member can leave them naming what is gone. */
export function publishedTypeProblems(packages: Package[]): string[] {
  const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.base.json"), ts.sys.readFile);
  const program = ts.createProgram(
    packages.flatMap((pkg) => exportEntries(pkg).map(({ types }) => path.join(pkg.folder, types))),
    { ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options, skipLibCheck: false },
  );
  return program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes("/node_modules/"))
    .flatMap((file) =>
      [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
        ({ messageText }) =>
          `${path.relative(ROOT, file.fileName)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
      ),
    );
}
