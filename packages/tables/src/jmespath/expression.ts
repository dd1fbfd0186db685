import { invalidOption, quote } from "@haplokit/core/internal";
import interpreter from "jmespath";
import type { MetadataPredicate } from "../metadata/query.ts";

/** JMESPath counts 0 as true, and anything empty as false. */
function isTruthy(result: unknown): boolean {
  if (typeof result === "object" && result !== null) return Object.keys(result).length > 0;
  return result !== null && result !== undefined && result !== false && result !== "";
}

/** Matches where the expression is true. A row that gives one of its functions the wrong type does not match. */
export function jmespath(expression: string): MetadataPredicate {
  const matches: MetadataPredicate = (metadata) => {
    try {
      return isTruthy(interpreter.search(metadata, expression));
    } catch (error) {
      const { message } = error as Error;
      if (message.startsWith("TypeError")) return false;
      throw invalidOption(`${quote(expression)} is not a JMESPath expression: ${message}`, HINT);
    }
  };
  // A mistake shows at once, even if there are no rows.
  matches({}, 0);
  return matches;
}

const HINT = "Text goes in single quotes and numbers in backticks, as in name == 'YRI' && size > `100`.";
