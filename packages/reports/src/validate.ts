import { type ErrorDetails, HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { z } from "zod";
import { checkOf, type Fault } from "./schema-faults.ts";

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

/** Gives back `value` itself, so that its keys keep their order. A `line` makes it a table's row. */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown, line?: number): z.infer<Schema> {
  const faults: string[] = [];
  let more = 0;
  const isValid = checkOf(schema)(value, [], (fault) => {
    if (faults.length < FAULTS_SHOWN) faults.push(describe(fault, line !== undefined));
    else more++;
  });
  if (isValid) return value as z.infer<Schema>;
  throw invalidReport(faults.join("; ") + (more > 0 ? `; and ${more} more` : ""), { line });
}

function describe(fault: Fault, isRow: boolean): string {
  const issue = z.safeParse(fault.schema, fault.found).error?.issues[0] as z.core.$ZodIssue;
  const path = [...fault.path, ...issue.path];
  const place = isRow ? `column ${quote(String(path[0]))}` : jsonPath(path);
  const found = issue.path.reduce((parent, key) => (parent as Record<PropertyKey, unknown>)?.[key], fault.found);
  if (found === undefined) return `${place} is missing`;
  const expected = /expected (?!never)(?:number to be )?(.*?)(?:, received \w+)?$/.exec(issue.message)?.[1];
  return `${place} is ${shown(found)}, ${expected ? `expected ${expected}` : "which is not allowed here"}`;
}

function shown(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
