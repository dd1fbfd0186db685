import path from "node:path";
import { type Package, publicEntries } from "@haplokit-tools/build/workspace";
import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true });
const print = (node: ts.Node): string => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());

/** What each export of a built package names, then every declaration that those lead to, without comments. */
export function apiSnapshot(pkg: Package): string {
  const entries = publicEntries(pkg).map(({ specifier, types }) => ({ specifier, file: path.join(pkg.folder, types) }));
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const isOurs = (node: ts.Node) => path.relative(pkg.folder, node.getSourceFile().fileName).startsWith("dist");

  const reached = new Set<ts.Node>();
  function reach(symbol: ts.Symbol | undefined): void {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations?.filter(isOurs) ?? []) {
      const statement = ts.findAncestor(declaration, ({ parent }) => parent !== undefined && ts.isSourceFile(parent));
      if (statement) reached.add(statement);
    }
  }
  function reachFrom(node: ts.Node): void {
    if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, reachFrom);
  }

  const lists = entries.map(({ specifier, file }) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!source || !module) throw new Error(`${file} is missing. Build first.`);
    checker.getExportsOfModule(module).forEach(reach);
    const exports = source.statements
      .filter(ts.isExportDeclaration)
      .map((statement) => print(statement).replace(/ from "\..*"/, ""));
    return [`// ${specifier}`, ...exports].join("\n");
  });
  for (const statement of reached) reachFrom(statement);

  const declarations = [...reached].map((statement) => print(statement).replace(/^(export )?(declare )?/, "")).sort();
  return `${[`// The public API of ${pkg.manifest.name}. \`pnpm api\` writes this file.`, ...lists, ...declarations].join("\n\n")}\n`;
}
