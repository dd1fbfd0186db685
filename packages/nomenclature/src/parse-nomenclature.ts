import { HaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import { lineAt, parseJson } from "@haplokit/io/internal/text";
import type { AliasKey } from "./alias-key.ts";
import { MAX_KEY_BYTES } from "./limits.ts";
import { Nomenclature, type NomenclatureOptions } from "./nomenclature.ts";
import { checkOptions } from "./option-keys.ts";

/**
 * The nomenclature of the text of an `alias_key.json`. A fault in the key is reported with its line.
 * Unlike `readNomenclature`, it keeps the decompressors of `@haplokit/io` out of a page that needs only names.
 */
export function parseNomenclature(text: string, options: NomenclatureOptions = {}): Nomenclature {
  checkOptions("parseNomenclature", options);
  const name = options.origin?.name;
  const aliasKey = parseKey(text, name);
  const offsets = aliasOffsets(text, name);
  const lineOf = (alias: string) => (offsets.has(alias) ? lineAt(text, offsets.get(alias) as number) : undefined);
  return new Nomenclature(aliasKey, { ...options, lineOf });
}

function parseKey(text: string, file?: string): AliasKey {
  if (text.length > MAX_KEY_BYTES) throw tooLarge("the alias key", MAX_KEY_BYTES, "bytes", { file });
  if (text.trim() === "") throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the alias key is empty", { file });
  const hint = "It should be a file like Pango's alias_key.json.";
  return parseJson(text.replace(/^\ufeff/, " "), "HAPLOKIT_ALIAS_KEY_INVALID", { file, hint }) as AliasKey;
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
