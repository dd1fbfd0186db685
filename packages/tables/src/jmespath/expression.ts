import { invalidOption, quote } from "@haplokit/core/internal";
import library from "jmespath";
import { plainCopy } from "../metadata/json.ts";
import type { MetadataPredicate } from "../metadata/query.ts";

/** A node of the library's syntax tree. */
export interface Syntax {
  type: string;
  name?: string;
  children?: Syntax[];
  [member: string]: unknown;
}

const HINT = "Text goes in single quotes and numbers in backticks, as in name == 'YRI' && size > `100`.";
const STEPS = ["Subexpression", "IndexExpression", "Projection", "FilterProjection", "ValueProjection", "Flatten"];
const ORDERINGS = ["LT", "LTE", "GT", "GTE"];

const both = (...children: Syntax[]): Syntax => ({ type: "AndExpression", children });
const compared = (name: string, ...children: Syntax[]): Syntax => ({ type: "Comparator", name, children });
const typeOf = (operand: Syntax): Syntax => ({ type: "Function", name: "type", children: [operand] });

function corrected(syntax: Syntax): Syntax {
  if (syntax?.type === "KeyValuePair") return { ...syntax, value: corrected(syntax.value as Syntax) };
  if (!syntax?.children) return syntax;
  const children = syntax.children.map(corrected);
  // JMESPath reads `!node.ill` as `(!node).ill`, which is never anything.
  if (STEPS.includes(syntax.type) && children[0].type === "NotExpression") {
    return {
      ...children[0],
      children: [{ ...syntax, children: [...(children[0].children ?? []), ...children.slice(1)] }],
    };
  }
  if (syntax.type !== "Comparator" || !ORDERINGS.includes(String(syntax.name))) return { ...syntax, children };
  // The library orders as JavaScript does, by which a missing age is below 30. So only values of one type are ordered.
  const isPresent = compared("NE", children[0], { type: "Literal", value: null });
  return both(both(compared("EQ", ...children.map(typeOf)), isPresent), { ...syntax, children });
}

/** JMESPath counts 0 as true, and anything empty as false. */
export function isTruthy(result: unknown): boolean {
  if (typeof result === "object" && result !== null) return Object.keys(result).length > 0;
  return result !== null && result !== undefined && result !== false && result !== "";
}

/** `evaluate` gives null for metadata that hands one of the expression's functions the wrong type. */
export function compileExpression(expression: string): { syntax: Syntax; evaluate(metadata: unknown): unknown } {
  const refusal = (error: unknown) =>
    invalidOption(`${quote(expression)} is not a JMESPath expression: ${(error as Error).message}`, HINT);
  let syntax: Syntax;
  try {
    syntax = corrected((library as unknown as { compile(text: string): Syntax }).compile(expression));
  } catch (error) {
    throw refusal(error);
  }
  // The one way to run a syntax tree is to hand it to a function, as `&expression` does.
  const reference = { ...syntax, jmespathType: "Expref" };
  const evaluate = (metadata: unknown) => {
    try {
      return library.search({ reference, rows: [plainCopy(metadata)] }, "map(reference, rows)")[0];
    } catch (error) {
      if ((error as Error).message.startsWith("TypeError")) return null;
      throw refusal(error);
    }
  };
  // A mistake shows at once, even if there are no rows.
  evaluate({});
  return { syntax, evaluate };
}

/**
 * Matches where the expression is true. `<` and its kin hold between two numbers or two strings, never for a missing
 * value. A row that gives one of its functions the wrong type does not match.
 */
export function jmespath(expression: string): MetadataPredicate {
  const { evaluate } = compileExpression(expression);
  return (metadata) => isTruthy(evaluate(metadata));
}
