import { type ErrorDetails, HaplokitError } from "@haplokit/core";
import { type Input, readText, type TextOptions } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { parseJson } from "@haplokit/io/internal/text";
import type { z } from "zod";

export const malformed = (reason: string, details: ErrorDetails): HaplokitError =>
  new HaplokitError("HAPLOKIT_CLADE_DATASET_MALFORMED", reason, details);

export const disagreement = (reason: string, details: ErrorDetails): HaplokitError =>
  new HaplokitError("HAPLOKIT_CLADE_DATASET_DISAGREES", reason, {
    hint: "The files of a dataset must all be made for the same reference.",
    ...details,
  });

/** The value as `schema` reads it, or a refusal that names the first key at fault. */
export function validated<Value>(schema: z.ZodType<Value>, json: unknown, file: string): Value {
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  const reason = message.replace(/^Invalid \w+: /, "").replace(/^./, (first) => first.toLowerCase());
  throw malformed(`${path.length > 0 ? path.join(".") : "the JSON"} is wrong: ${reason}`, { file });
}

export async function readValidated<Value>(schema: z.ZodType<Value>, input: Input, options: TextOptions) {
  const file = inputName(input);
  return validated(
    schema,
    parseJson(await readText(input, options), "HAPLOKIT_CLADE_DATASET_MALFORMED", { file }),
    file,
  );
}
