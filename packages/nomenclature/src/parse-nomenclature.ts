import { HaplokitError } from "@haplokit/core";
import type { AliasKey } from "./alias-key.ts";
import { Nomenclature, type NomenclatureOptions } from "./nomenclature.ts";

/**
 * The nomenclature of the text of an `alias_key.json`. A fault in the key is reported with its line.
 * It takes text, not an `Input`, to keep the decompressors of `@haplokit/io` out of a page that needs only names.
 */
export function parseNomenclature(text: string, options: NomenclatureOptions = {}): Nomenclature {
  const name = options.origin?.name;
  const aliasKey = parseJson(text, name);
  const offsets = aliasOffsets(text, name);
  const lineOf = (alias: string) => (offsets.has(alias) ? lineAt(text, offsets.get(alias) as number) : undefined);
  return new Nomenclature(aliasKey, { ...options, lineOf });
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

function parseJson(text: string, file?: string): AliasKey {
  if (text.trim() === "") throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the alias key is empty", { file });
  try {
    return JSON.parse(text.replace(/^\ufeff/, " "));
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
function aliasOffsets(text: string, file?: string): Map<string, number> {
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
