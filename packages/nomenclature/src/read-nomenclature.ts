import type { TaskOptions } from "@haplokit/core";
import { type Input, readBytes, readText } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { MAX_KEY_BYTES } from "./limits.ts";
import type { Nomenclature, NomenclatureOptions } from "./nomenclature.ts";
import { checkOptions } from "./option-keys.ts";
import { parseNomenclature } from "./parse-nomenclature.ts";

/** Reads an `alias_key.json`, plain or compressed. */
export async function readNomenclature(
  input: Input,
  options: NomenclatureOptions & Pick<TaskOptions, "signal" | "onWarning"> = {},
): Promise<Nomenclature> {
  const { origin = { name: inputName(input) }, signal, onWarning } = checkOptions("readNomenclature", options);
  const reading = { name: origin.name, signal, onWarning };
  const text = await readText(await readBytes(input, { ...reading, maxBytes: MAX_KEY_BYTES }), reading);
  return parseNomenclature(text, { ...options, origin });
}
