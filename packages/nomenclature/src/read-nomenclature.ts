import { HaplokitError } from "@haplokit/core";
import { type Input, inputName, readBytes, readText, type TextOptions } from "@haplokit/io";
import type { AliasKey } from "./alias-key.ts";
import { Nomenclature, type NomenclatureOptions } from "./nomenclature.ts";

/** The SARS-CoV-2 key has about 20 kB. */
export const MAX_KEY_BYTES = 1 << 21;

/** The nomenclature of an `alias_key.json`. A fault in the key is reported with its line. */
export async function readNomenclature(
  input: Input,
  options: NomenclatureOptions & TextOptions = {},
): Promise<Nomenclature> {
  const name = options.name ?? options.origin?.name ?? inputName(input);
  const bytes = await readBytes(input, { ...options, name, maxBytes: MAX_KEY_BYTES });
  const text = await readText(bytes, { ...options, name, onProgress: undefined });
  const aliasKey = parseJson(text, name);
  const offsets = aliasOffsets(text, name);
  const lineOf = (alias: string) => (offsets.has(alias) ? lineAt(text, offsets.get(alias) as number) : undefined);
  return new Nomenclature(aliasKey, { ...options, origin: options.origin ?? { name }, lineOf });
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

function parseJson(text: string, file: string): AliasKey {
  if (text.trim() === "") throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the alias key is empty", { file });
  try {
    return JSON.parse(text);
  } catch (cause) {
    const offset = /position (\d+)/.exec(String(cause))?.[1];
    const isCutShort = text.trimStart().startsWith("{") && !text.includes("}");
    throw new HaplokitError("HAPLOKIT_ALIAS_KEY_INVALID", `the alias key is ${isCutShort ? "cut short" : "not JSON"}`, {
      file,
      line: isCutShort ? lineAt(text, text.trimEnd().length) : offset ? lineAt(text, Number(offset)) : undefined,
      hint: "It should be a file like Pango's alias_key.json.",
      cause,
    });
  }
}

/** Where each alias is defined. `JSON.parse` would let the last of two definitions win unseen. */
function aliasOffsets(text: string, file: string): Map<string, number> {
  const offsets = new Map<string, number>();
  for (const { 1: alias, index } of text.matchAll(/"([^"\n]*)"\s*:/g)) {
    if (offsets.has(alias) && /^[A-Z]+$/.test(alias)) {
      throw new HaplokitError("HAPLOKIT_ALIAS_KEY_INVALID", `the alias ${alias} is defined twice`, {
        file,
        line: lineAt(text, index),
      });
    }
    offsets.set(alias, index);
  }
  return offsets;
}
