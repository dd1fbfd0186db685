// zod copies what it parses, passes over the key `__proto__`, and overflows the stack on a list of many faults. So
// containers are walked here, and zod judges only the values in them.
import { z } from "zod";

export interface Fault {
  path: PropertyKey[];
  found: unknown;
  /** What refused it. */
  schema: z.core.$ZodType;
}

/** Gives `report` each fault in `value`, and returns whether there was none. `path` is restored. */
type Check = (value: unknown, path: PropertyKey[], report?: (fault: Fault) => void) => boolean;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const checks = new WeakMap<z.core.$ZodType, Check>();

export function checkOf(schema: z.core.$ZodType): Check {
  const check = checks.get(schema) ?? containerCheck(schema) ?? valueCheck(schema);
  checks.set(schema, check);
  return check;
}

function refuse(schema: z.core.$ZodType, ...[found, path, report]: Parameters<Check>): false {
  report?.({ path: [...path], found, schema });
  return false;
}

function valueCheck(schema: z.core.$ZodType): Check {
  const compiled = z.compile(schema);
  return (value, path, report) => z.validate(compiled, value) || refuse(schema, value, path, report);
}

function containerCheck(schema: z.core.$ZodType): Check | undefined {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable) {
    const [absent, inner] = [schema instanceof z.ZodOptional ? undefined : null, checkOf(schema.unwrap())];
    return (value, path, report) => value === absent || inner(value, path, report);
  }
  if (schema instanceof z.ZodIntersection) {
    const sides = [schema.def.left, schema.def.right].map(checkOf);
    return (value, path, report) => sides.every((side) => side(value, path, report));
  }
  if (schema instanceof z.ZodUnion && !(schema instanceof z.ZodDiscriminatedUnion)) {
    const options = schema.options.map(checkOf);
    const never = z.never();
    return (value, path, report) => options.some((option) => option(value, path)) || refuse(never, value, path, report);
  }
  if (schema instanceof z.ZodArray) {
    const [item, whole] = [checkOf(schema.element), schema.def.checks?.length ? valueCheck(schema) : undefined];
    const items = itemsCheck(
      schema,
      (value) => (Array.isArray(value) ? value.keys() : undefined),
      () => item,
    );
    return (value, path, report) => items(value, path, report) && (whole?.(value, path, report) ?? true);
  }
  if (schema instanceof z.ZodRecord) {
    const item = checkOf(schema.valueType);
    const isOwned = schema.def.mode === "loose" ? checkOf(schema.keyType) : () => true;
    const keysOf = (value: unknown) => (isObject(value) ? Object.keys(value) : undefined);
    return itemsCheck(schema, keysOf, (key) => (isOwned(key, []) ? item : undefined));
  }
  if (!(schema instanceof z.ZodObject)) return undefined;
  const shape = new Map<PropertyKey, Check>(Object.keys(schema.shape).map((key) => [key, checkOf(schema.shape[key])]));
  return itemsCheck(
    schema,
    (value) => (isObject(value) ? shape.keys() : undefined),
    (key) => shape.get(key),
  );
}

/** `keysOf` gives nothing for a value that is no such container. */
function itemsCheck(
  schema: z.core.$ZodType,
  keysOf: (value: unknown) => Iterable<PropertyKey> | undefined,
  checkAt: (key: PropertyKey) => Check | undefined,
): Check {
  return (value, path, report) => {
    const keys = keysOf(value);
    if (!keys) return refuse(schema, value, path, report);
    let isValid = true;
    for (const key of keys) {
      path.push(key);
      if (checkAt(key)?.((value as Record<PropertyKey, unknown>)[key], path, report) === false) isValid = false;
      path.pop();
    }
    return isValid;
  };
}
