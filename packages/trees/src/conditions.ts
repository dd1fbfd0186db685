// Samples chosen by text: the comparisons that datasets take too, or JMESPath.
import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption, listed, quote, throwIfAborted } from "@haplokit/core/internal";
import { type Comparison, fieldTests, parseComparison } from "@haplokit/core/internal/comparisons";
import { equalsJson, loadJmespathCondition, metadataAt } from "@haplokit/tables/internal/metadata";
import type { TreeSequenceBase } from "./tree-sequence-base.ts";

const OWNER = /^(node|individual|population)(\.|$)/;
const MAX_FIELDS_NAMED = 40;
const MAX_FIELDS_COUNTED = 1000;

/** Undefined for JMESPath, which has no `=`, and whose values are quoted or are other fields. */
function asComparison(condition: string): Comparison | undefined {
  const comparison = parseComparison(condition);
  if (!comparison || /[!'`]/.test(comparison.field)) return undefined;
  if (comparison.operator === "=") return comparison;
  // This means the same in both, but only a comparison tells of a mistyped value, which would choose every sample.
  if (comparison.operator === "!=" && /^[\w.]+$/.test(comparison.field) && /^'[^'\\]*'$/.test(comparison.text)) {
    return comparison;
  }
  const isJmespath =
    /["([{|&*@]/.test(comparison.field) ||
    /(['`]).*\1|&&|\|\||\b(node|individual|population)\s*\./s.test(comparison.text);
  return isJmespath ? undefined : comparison;
}

function hasPath(value: unknown, keys: string[]): boolean {
  if (keys.length === 0) return true;
  if (Array.isArray(value)) return value.some((item) => hasPath(item, keys));
  const object = (typeof value === "object" && (value as Record<string, unknown>)) || {};
  return Object.hasOwn(object, keys[0]) && hasPath(object[keys[0]], keys.slice(1));
}

function addFields(value: unknown, path: string, fields: Set<string>): void {
  if (value === undefined || fields.size >= MAX_FIELDS_COUNTED) return;
  if (typeof value !== "object" || value === null || Array.isArray(value)) fields.add(path);
  else for (const [key, inner] of Object.entries(value)) addFields(inner, path ? `${path}.${key}` : key, fields);
}

function noSuchField(ts: TreeSequenceBase, field: string, advice = ""): HaplokitError {
  const fields = new Set<string>();
  ts.samples({ where: (metadata) => addFields(metadata, "", fields) });
  const [owner] = OWNER.exec(field) ?? [];
  const ownersFirst = [...new Set([...[...fields].filter((name) => owner && name.startsWith(owner)), ...fields])];
  const choices =
    fields.size > 0 ? `The fields are ${listed(ownersFirst, MAX_FIELDS_NAMED)}.` : "They have no metadata.";
  const reason = `no sample has the field ${quote(field)}`;
  if (owner) return new HaplokitError("HAPLOKIT_NO_SUCH_KEY", reason, { hint: choices });
  const rule = "A field starts with node., individual. or population., as in population.name=YRI.";
  return invalidOption(reason, `${rule} ${advice}${choices}`);
}

export async function samplesWhere(
  ts: TreeSequenceBase,
  given: string | readonly string[],
  { signal, onWarning }: TaskOptions,
): Promise<Int32Array> {
  const conditions = [given].flat();
  if (conditions.some((condition) => typeof condition !== "string")) {
    throw invalidOption("a condition must be text, as in population.name=YRI", "For a query, use samples().");
  }
  if (conditions.length === 0) return ts.samples();
  const tests = fieldTests(
    conditions.flatMap((condition) => asComparison(condition) ?? []),
    equalsJson,
  );
  const expressions = await Promise.all(conditions.filter((text) => !asComparison(text)).map(loadJmespathCondition));
  throwIfAborted(signal);
  const unseenFields = new Set(tests.map(({ field }) => field));
  const unseenPaths = new Set(expressions.flatMap(({ paths }) => paths));

  // One pass both chooses and learns which fields there are, since decoding the metadata is most of the work.
  const chosen = ts.samples({
    where(metadata) {
      let holds = true;
      for (const test of tests) {
        const value = metadataAt(metadata, test.field);
        if (value !== undefined) unseenFields.delete(test.field);
        test.observe(value);
        holds &&= test.holds(value);
      }
      for (const path of unseenPaths) if (hasPath(metadata, path)) unseenPaths.delete(path);
      return holds && expressions.every((expression) => expression.holds(metadata));
    },
  });
  const [[field], [path]] = [unseenFields, unseenPaths];
  if (field !== undefined) throw noSuchField(ts, field);
  if (path)
    throw noSuchField(ts, path.join("."), "In JMESPath, text goes in single quotes, and true or 3 in backticks. ");
  for (const test of tests) test.conclude(onWarning);
  return chosen;
}
