// Finds, from the types, every public function, method and constructor that takes options.
import path from "node:path";
import { type Package, publicEntries, ROOT, SOURCE_CONDITION, sourceFiles } from "@haplokit-tools/build/workspace";
import ts from "typescript";

/** These types have optional keys but are data, or things with a life of their own. Their keys are not ours to judge. */
const DATA_TYPES =
  /^(\w*Amplicon|CladeDataset|ConsensusResult|DatedSample|(Error|Given)Details|PlateSample|ReadRecord|Sink|Source|Store)$/;
/** Options that hold data, or whose keys are all checked where they are read. */
const DATA_OPTIONS = ["invocation", "lineages", "thresholds"];
/** Users implement the first two, so there is no one body to hold to a check. A table checks its own rows. */
const EXEMPT = /^(Store|Hierarchy|CodedRows)\./;

export interface Shape {
  own: string[];
  nested: Record<string, Shape>;
}

export interface OptionSite {
  pkg: Package;
  /** As `checkOptions` is given it: `diversity`, `Tree.nodes`, or `readPanel files` for one before the last. */
  name: string;
  owner: ts.SignatureDeclaration;
  parameter: ts.ParameterDeclaration;
  shape: Shape;
}

export function sourceProgram(packages: Package[]): ts.Program {
  const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  return ts.createProgram(packages.flatMap(sourceFiles), { ...options, customConditions: [SOURCE_CONDITION] });
}

export function descendants(root: ts.Node): ts.Node[] {
  const all = [root];
  for (const node of all) node.forEachChild((child) => void all.push(child));
  return all;
}

const isOurs = (node: ts.Node) => !node.getSourceFile().fileName.includes("/node_modules/");
const isHidden = (node: ts.Declaration) =>
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal") ||
  ts.getNameOfDeclaration(node)?.kind === ts.SyntaxKind.PrivateIdentifier;

/** What a value of `type` may be, or hold if it is a list. */
export function alternatives(checker: ts.TypeChecker, type: ts.Type, seen = new Set<ts.Type>()): ts.Type[] {
  if (seen.has(type)) return [];
  seen.add(type);
  const known = checker.getBaseConstraintOfType(type) ?? type;
  const isList = checker.isArrayType(known) || checker.isTupleType(known);
  const parts = known.isUnion()
    ? known.types
    : isList
      ? checker.getTypeArguments(known as ts.TypeReference)
      : undefined;
  if (parts) return parts.flatMap((part) => alternatives(checker, part, seen));
  const isObject = (part: ts.Type) => part.flags & ts.TypeFlags.Object;
  return (known.isIntersection() ? known.types : [known]).every(isObject) ? [known] : [];
}

/** Options are a plain object of ours with a key that may be left out, since only then does a slip go unseen. */
function shapeOf(checker: ts.TypeChecker, types: ts.Type[], depth = 0): Shape | undefined {
  const kinds = types.flatMap((type) => alternatives(checker, type));
  // Where users choose the keys, none can be called a slip.
  if (depth > 3 || kinds.some((type) => type.getStringIndexType())) return undefined;
  const isOptional = (key: ts.Symbol) => key.flags & ts.SymbolFlags.Optional && (key.declarations ?? []).every(isOurs);
  const plain = kinds.filter(({ symbol }) => !(symbol?.flags & ts.SymbolFlags.Class));
  const isOptions = (type: ts.Type) =>
    !DATA_TYPES.test((type.aliasSymbol ?? type.symbol)?.name ?? "") && type.getProperties().some(isOptional);
  const keys = plain.filter(isOptions).flatMap((type) => type.getProperties());
  if (keys.length === 0) return undefined;
  const own = [...new Set(keys.map(({ name }) => name))].sort();
  const nested = own.flatMap((name) => {
    const held = keys.filter((key) => key.name === name).map((key) => checker.getTypeOfSymbol(key));
    const shape = DATA_OPTIONS.includes(name) ? undefined : shapeOf(checker, held, depth + 1);
    return shape ? [[name, shape] as const] : [];
  });
  return { own, nested: Object.fromEntries(nested) };
}

/** Each public name of a package, with what it stands for. */
export function exportsOf(program: ts.Program, pkg: Package): [string, ts.Symbol][] {
  const checker = program.getTypeChecker();
  return publicEntries(pkg).flatMap(({ source }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(source) as ts.SourceFile) as ts.Symbol;
    return checker.getExportsOfModule(module).map((symbol): [string, ts.Symbol] => {
      return [symbol.name, symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol];
    });
  });
}

/** What users can call: the exports, and the methods of their base classes and of whatever they give back. */
function publicSignatures(program: ts.Program, packages: Package[]): Map<ts.SignatureDeclaration, string> {
  const checker = program.getTypeChecker();
  const found = new Map<ts.SignatureDeclaration, string>();
  const reached = new Set<ts.Node>(
    packages.flatMap((pkg) => exportsOf(program, pkg).flatMap(([, symbol]) => symbol.declarations ?? [])),
  );
  function reach(written: ts.Node | undefined): void {
    for (const name of written ? descendants(written).filter(ts.isIdentifier) : []) {
      const symbol = checker.getSymbolAtLocation(name);
      const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      for (const declaration of target?.declarations?.filter(isOurs) ?? []) {
        if (ts.isClassDeclaration(declaration) || ts.isInterfaceDeclaration(declaration)) reached.add(declaration);
      }
    }
  }
  for (const node of reached) {
    if (ts.isFunctionDeclaration(node) && node.body) {
      found.set(node, node.name?.text ?? "");
      reach(node.type);
    } else if (ts.isVariableDeclaration(node)) {
      for (const { declaration } of checker.getTypeAtLocation(node).getCallSignatures()) {
        if (declaration && ts.isFunctionLike(declaration)) found.set(declaration, node.name.getText());
      }
    } else if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
      node.heritageClauses?.forEach(reach);
      for (const member of [...node.members].filter((member) => !isHidden(member))) {
        reach((member as ts.PropertyDeclaration).type);
        const isBuilt = (ts.isMethodDeclaration(member) || ts.isConstructorDeclaration(member)) && member.body;
        if (!isBuilt && !ts.isMethodSignature(member)) continue;
        found.set(member, member.name ? `${node.name?.text}.${member.name.getText()}` : `new ${node.name?.text}`);
      }
    }
  }
  return found;
}

export function optionSites(program: ts.Program, packages: Package[]): OptionSite[] {
  const checker = program.getTypeChecker();
  return [...publicSignatures(program, packages)].flatMap(([owner, name]) => {
    const pkg = packages.find(({ folder }) => owner.getSourceFile().fileName.startsWith(`${folder}/`));
    if (!pkg || EXEMPT.test(name)) return [];
    const sites = owner.parameters.flatMap((parameter) => {
      const shape = shapeOf(checker, [checker.getTypeAtLocation(parameter)]);
      return shape ? [{ pkg, name, owner, parameter, shape }] : [];
    });
    for (const site of sites.slice(0, -1)) site.name += ` ${site.parameter.name.getText()}`;
    return sites;
  });
}
