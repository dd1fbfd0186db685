import path from "node:path";
import { ROOT } from "@haplokit-tools/build/workspace";
import ts from "typescript";
import { findExamples, type Page } from "./blocks.ts";

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  types: ["node"],
  typeRoots: [path.join(ROOT, "node_modules/@types")],
};

/** Checks each TypeScript example as a module of a user's project, against the types that are published. */
export function typeProblems(pages: Page[]): string[] {
  const modules = new Map(
    pages
      .flatMap((page) => findExamples(page).map((example) => ({ ...example, file: page.file })))
      .filter(({ language }) => language === "ts")
      .map((example, i) => [path.join(ROOT, "docs", `example-${i}.ts`), example]),
  );
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (name) => modules.get(name)?.code ?? ts.sys.readFile(name);
  const program = ts.createProgram([...modules.keys()], OPTIONS, host);
  return [...modules].flatMap(([name, { file }]) => {
    const source = program.getSourceFile(name) as ts.SourceFile;
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start = 0, messageText }) =>
        `${file}:${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  });
}
