import { type ErrorDetails, HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import type { z } from "zod";

export type Path = readonly PropertyKey[];

/** As `$.amplicons[3].reads`, or `$.samples[0]["%CC-Amp005"]`. */
export function jsonPath(path: Path): string {
  const step = (key: PropertyKey) => {
    if (typeof key === "number") return `[${key}]`;
    return /^[A-Za-z_]\w*$/.test(String(key)) ? `.${String(key)}` : `[${quote(String(key))}]`;
  };
  return `$${path.map(step).join("")}`;
}

export const invalidReport = (reason: string, details?: ErrorDetails): HaplokitError =>
  new HaplokitError("HAPLOKIT_REPORT_INVALID", reason, details);

const FAULTS_SHOWN = 3;

/** Gives back `value` itself rather than zod's copy, so that its keys keep their order. A `line` makes it a table's row. */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown, line?: number): z.infer<Schema> {
  const { error } = schema.safeParse(value);
  if (!error) return value as z.infer<Schema>;
  const faults = error.issues.slice(0, FAULTS_SHOWN).map((issue) => {
    const place = line === undefined ? jsonPath(issue.path) : `column ${quote(String(issue.path[0]))}`;
    return describe(place, issue, valueAt(value, issue.path));
  });
  const more = error.issues.length - faults.length;
  throw invalidReport(faults.join("; ") + (more > 0 ? `; and ${more} more` : ""), { line });
}

function valueAt(value: unknown, path: Path): unknown {
  return path.reduce((parent, key) => (parent as Record<PropertyKey, unknown> | undefined)?.[key], value);
}

function describe(place: string, issue: z.core.$ZodIssue, found: unknown): string {
  if (found === undefined) return `${place} is missing`;
  const expected = /expected (?:number to be )?(.*?)(?:, received \w+)?$/.exec(issue.message)?.[1];
  return `${place} is ${shown(found)}, ${expected ? `expected ${expected}` : "which is not allowed here"}`;
}

function shown(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
