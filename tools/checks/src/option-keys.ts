// Works out each function's keys, writes them for its package, and holds the source to them.
import path from "node:path";
import { type Package, ROOT } from "@haplokit-tools/build/workspace";
import ts from "typescript";
import { mistakenKey, type OptionKeys } from "../../../packages/core/src/option-checker.ts";
import { areRelated } from "./graph.ts";
import { alternatives, descendants, type OptionSite, type Shape } from "./option-sites.ts";
import { NEVER_SHARED, PEER_OPTIONS } from "./peer-options.ts";

const PEERS = new Map(
  Object.entries(PEER_OPTIONS).flatMap(([names, peers]) => names.split(", ").map((name) => [name, peers] as const)),
);

const namesIn = ({ own, nested }: Shape): string[] => [...own, ...Object.values(nested).flatMap(namesIn)];
const unlessEmpty = <Value>(entries: [string, Value][]) =>
  entries.length > 0 ? Object.fromEntries(entries) : undefined;

export interface CheckedSite extends OptionSite {
  keys: OptionKeys;
}

export function withKeys(sites: OptionSite[]): CheckedSite[] {
  return sites.map((site) => {
    const related = sites.filter(({ pkg }) => areRelated(pkg, site.pkg));
    const real = [...new Set(related.flatMap(({ shape }) => namesIn(shape)))].sort();
    function keysOf(shape: Shape, path: string[]): OptionKeys {
      const own = shape.own.join(" ");
      const peers = PEERS.get(path.length > 0 ? `${site.name}:${path.join(".")}` : site.name);
      const isPeers = (name: string) => mistakenKey(name, { own: "", peers }) !== undefined;
      const siblings = real.filter((name) =>
        isPeers(name) ? !NEVER_SHARED.includes(name) : mistakenKey(name, { own }),
      );
      const nested = unlessEmpty(
        Object.entries(shape.nested).map(([key, each]) => [key, keysOf(each, [...path, key])]),
      );
      return { own, siblings: siblings.join(" ") || undefined, peers, nested };
    }
    return { ...site, keys: keysOf(site.shape, []) };
  });
}

function place(node: ts.Node): string {
  const file = node.getSourceFile();
  return `${path.relative(ROOT, file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

const isBranch = (node: ts.Node) =>
  ts.isFunctionLike(node) ||
  ts.isIfStatement(node) ||
  ts.isConditionalExpression(node) ||
  ts.isIterationStatement(node, false);
const isCall = (node: ts.Node) => ts.isCallExpression(node) || ts.isNewExpression(node);

/** The calls that a function makes before anything can send it another way. */
function firstCalls(owner: ts.SignatureDeclaration): (ts.CallExpression | ts.NewExpression)[] {
  const { body } = owner as ts.FunctionLikeDeclaration;
  const nodes = body ? descendants(body).filter((node) => ts.findAncestor(node.parent, isBranch) === owner) : [];
  const returns = body ? descendants(body).filter(ts.isReturnStatement) : [];
  const end = Math.min(
    ...returns.filter((node) => ts.findAncestor(node, ts.isFunctionLike) === owner).map(({ end }) => end),
  );
  return nodes.filter(isCall).filter((call) => call.end <= end);
}

const isCheckOf = (name: string, call: ts.CallExpression | ts.NewExpression) =>
  call.expression.getText() === "checkOptions" && call.arguments?.[0].getText() === JSON.stringify(name);

/** Whether it calls `checkOptions` on its options. An interface's method must do so where it is implemented. */
export function checksItself(program: ts.Program, { name, owner, parameter }: OptionSite): boolean {
  if (!ts.isMethodSignature(owner)) {
    return firstCalls(owner).some(
      (call) => isCheckOf(name, call) && call.arguments?.[1].getText() === parameter.name.getText(),
    );
  }
  const files = program.getSourceFiles().filter(({ text }) => text.includes(`checkOptions(${JSON.stringify(name)}`));
  return files.length > 0;
}

/** The function to which it hands its options as they are, if that has the same ones. */
function delegateOf(checker: ts.TypeChecker, site: CheckedSite, sites: CheckedSite[]): CheckedSite | undefined {
  for (const call of firstCalls(site.owner)) {
    const at = call.arguments?.findIndex((argument) => argument.getText() === site.parameter.name.getText()) ?? -1;
    const parameter = at < 0 ? undefined : checker.getResolvedSignature(call)?.declaration?.parameters[at];
    const other = sites.find((each) => each.parameter === parameter && each !== site);
    if (other?.keys.own === site.keys.own && (!site.keys.peers || site.keys.peers === other.keys.peers)) return other;
  }
  return undefined;
}

export function uncheckedSites(program: ts.Program, sites: CheckedSite[]): CheckedSite[] {
  return sites.filter((site) => !checksItself(program, site) && !delegateOf(program.getTypeChecker(), site, sites));
}

/** Where our own code passes an object whose type has a key that the function would refuse. */
function* refusedCalls(program: ts.Program, sites: CheckedSite[]): Generator<string> {
  const checker = program.getTypeChecker();
  const byParameter = new Map<ts.Node, CheckedSite>(sites.map((site) => [site.parameter, site]));
  function* refusedIn(type: ts.Type, keys: OptionKeys): Generator<string> {
    for (const key of alternatives(checker, type).flatMap((each) => each.getProperties())) {
      const held = checker.getTypeOfSymbol(key);
      if (mistakenKey(key.name, keys) !== undefined && !(held.flags & ts.TypeFlags.Undefined)) yield key.name;
      if (Object.hasOwn(keys.nested ?? {}, key.name)) yield* refusedIn(held, keys.nested?.[key.name] as OptionKeys);
    }
  }
  const files = program.getRootFileNames().flatMap((file) => program.getSourceFile(file) ?? []);
  for (const call of files.flatMap(descendants).filter(isCall)) {
    const callee = checker.getTypeAtLocation(call.expression);
    const [signature] = ts.isNewExpression(call) ? callee.getConstructSignatures() : callee.getCallSignatures();
    for (const [at, argument] of (call.arguments ?? []).entries()) {
      const site = byParameter.get(signature?.declaration?.parameters[at] as ts.Node);
      for (const key of site ? new Set(refusedIn(checker.getTypeAtLocation(argument), site.keys)) : []) {
        yield `${place(call)}: ${site?.name} would refuse the key ${key} of this call`;
      }
    }
  }
}

function* peerProblems(sites: CheckedSite[]): Generator<string> {
  for (const [name, peers] of PEERS) {
    const [owner, inner] = name.split(":");
    const down = (shape: Shape | undefined, keys: string[]) => keys.reduce((each, key) => each?.nested[key], shape);
    const shape = down(sites.find((site) => site.name === owner)?.shape, inner?.split(".") ?? []);
    if (!shape) yield `peer-options.ts: ${name} takes no options`;
    for (const [key, right] of shape ? Object.entries(peers) : []) {
      const camel = key.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
      if (shape?.own.includes(camel)) yield `peer-options.ts: ${name} now has ${camel}`;
      const keys = /^[\w.]+$/.test(right) ? right.split(".") : undefined;
      if (keys && !down(shape, keys.slice(0, -1))?.own.includes(keys[keys.length - 1])) {
        yield `peer-options.ts: ${name} has no option ${right}`;
      }
    }
  }
}

export function optionProblems(program: ts.Program, sites: CheckedSite[]): string[] {
  const unchecked = uncheckedSites(program, sites).map(
    ({ name, owner }) =>
      `${place(owner)}: begin with checkOptions("${name}", options), from the package's option-keys.ts`,
  );
  return [...unchecked, ...refusedCalls(program, sites), ...peerProblems(sites)];
}

/** The text of a package's option-keys.ts, if any of its functions checks options. Those with the same keys share a line. */
export function keysModule(pkg: Package, sites: CheckedSite[]): string | undefined {
  const namesByKeys = new Map<string, string[]>();
  for (const site of sites.filter((each) => each.pkg === pkg).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const keys = JSON.stringify(site.keys);
    namesByKeys.set(keys, [...(namesByKeys.get(keys) ?? []), site.name]);
  }
  if (namesByKeys.size === 0) return undefined;
  return `// The keys that this package's functions take. \`pnpm options\` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
${[...namesByKeys].map(([keys, names]) => `  [${JSON.stringify(names)}, ${keys}],\n`).join("")}]);
`;
}
