// JMESPath takes a bare word for a key that is missing, and most values for true. A condition is allowed neither slip.

import { invalidOption, quote } from "@haplokit/core/internal";
import { COMPARISON_HINT } from "@haplokit/core/internal/comparisons";
import { shown } from "../metadata/json.ts";
import { compileExpression, isTruthy, type Syntax } from "./expression.ts";

export interface JmespathCondition {
  /** Throws if the expression gives a value other than true, false or nothing. */
  holds(metadata: Record<string, unknown>): boolean;
  /** The keys that it reads, each with the keys above it. Places in lists are left out. */
  paths: string[][];
}

/** The keys that lead to a value, or undefined for one that the expression has made. */
type Path = string[] | undefined;

const CHAINS = ["Subexpression", "IndexExpression", "Projection", "Pipe", "Flatten"];
const SAME_PATH = ["Identity", "Current", "Index", "Slice"];

/** Where `syntax` leads from `start`. Each key on the way is added to `paths`. */
function follow(syntax: Syntax, start: Path, paths: string[][]): Path {
  const { type, name = "", children = [] } = syntax;
  if (SAME_PATH.includes(type)) return start;
  if (CHAINS.includes(type)) return children.reduce((path, child) => follow(child, path, paths), start);
  if (type === "KeyValuePair") follow(syntax.value as Syntax, start, paths);
  // A bare `null` is a missing key too, but that is what its writer means.
  if (type === "Field" && start && name !== "null") return paths[paths.push([...start, name]) - 1];
  if (type === "FilterProjection") {
    const items = follow(children[0], start, paths);
    follow(children[2], items, paths);
    return follow(children[1], items, paths);
  }
  if (type === "ValueProjection") follow(children[0], start, paths);
  else if (type !== "ExpressionReference") for (const child of children) follow(child, start, paths);
  return undefined;
}

const hasFilter = (syntax: Syntax | null): boolean =>
  syntax?.type === "FilterProjection" || (syntax?.children ?? []).some(hasFilter);

export function jmespathCondition(expression: string): JmespathCondition {
  const { syntax, evaluate } = compileExpression(expression);
  const paths: string[][] = [];
  follow(syntax, [], paths);
  if (paths.length === 0) throw invalidOption(`the condition ${quote(expression)} names no field`, COMPARISON_HINT);
  // What passes a filter answers a comparison, as in `tags[?@ == 'a']`.
  const mayGiveList = hasFilter(syntax);
  return {
    paths,
    holds(metadata) {
      const result = evaluate(metadata);
      if (!isTruthy(result)) return false;
      if (result === true || (mayGiveList && Array.isArray(result))) return true;
      const reason = `the condition ${quote(expression)} is not true or false, but gives ${shown(result)}`;
      throw invalidOption(reason, COMPARISON_HINT);
    },
  };
}
