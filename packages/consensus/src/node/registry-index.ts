// The `index.json` and `aliases.json` of the registry quick-lab/primerschemes.
import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import type { Input, TextOptions } from "@haplokit/io";
import { parseJson } from "@haplokit/io/internal/text";
import { readSchemeText } from "../schemes/read-scheme.ts";
import { isRecord } from "./built-in-data.ts";

export interface RegistryScheme {
  /** `NAME/SIZE/VERSION`, as the option `primers` takes it. */
  id: string;
  /** Such as `draft`, `tested`, `validated`, `deprecated` or `withdrawn`. */
  status: string;
  license: string;
  authors: string[];
  primerBed: { url: string; md5: string };
  referenceFasta: { url: string; md5: string };
}

const CODE = "HAPLOKIT_SCHEME_INDEX_MALFORMED";
/** Each part of an id becomes the name of a folder, so none may lead out of its parent. */
const ID = /^\w[\w.+-]{0,99}\/\d{1,9}\/\w[\w.+-]{0,99}$/;

export const isRegistryId = (text: string): boolean => ID.test(text);

const entriesOf = (value: unknown) => Object.entries(isRecord(value) ? value : {});
/** These are printed, so they may not hold a terminal's control characters. */
const plain = (value: unknown) => (typeof value === "string" ? value.replace(/\p{Cc}/gu, " ") : "unknown");

async function readJson(input: Input, options: TextOptions): Promise<Record<string, unknown>> {
  const value = parseJson(await readSchemeText(input, options), CODE, { file: options.name });
  if (isRecord(value)) return value;
  throw new HaplokitError(CODE, "it must hold a JSON object", { file: options.name });
}

/** One faulty entry is skipped with a warning, so that it does not put the others out of reach. */
export async function readRegistryIndex(input: Input, options: TextOptions): Promise<RegistryScheme[]> {
  const schemes: RegistryScheme[] = [];
  for (const [name, sizes] of entriesOf((await readJson(input, options)).primerschemes)) {
    for (const [size, versions] of entriesOf(sizes)) {
      for (const [version, entry] of entriesOf(versions)) {
        const id = `${name}/${size}/${version}`;
        const scheme = isRegistryId(id) && isRecord(entry) ? schemeOf(id, entry) : undefined;
        if (scheme) schemes.push(scheme);
        else
          options.onWarning?.(`${options.name}: ${quote(id)} is skipped, for a fault in its name, addresses or MD5s`);
      }
    }
  }
  if (schemes.length === 0) throw new HaplokitError(CODE, "there are no primer schemes", { file: options.name });
  return schemes;
}

function schemeOf(id: string, entry: Record<string, unknown>): RegistryScheme | undefined {
  const [primerBed, referenceFasta] = ["primer_bed", "reference_fasta"].map((key) => {
    const [url, md5] = [entry[`${key}_url`], entry[`${key}_md5`]];
    const isAddress = typeof url === "string" && /^https?:/.test(url) && URL.canParse(url);
    return isAddress && typeof md5 === "string" && /^[\da-f]{32}$/i.test(md5) ? { url, md5 } : undefined;
  });
  if (!primerBed || !referenceFasta) return undefined;
  const authors = Array.isArray(entry.authors) ? entry.authors.map(plain) : [];
  return { id, status: plain(entry.status), license: plain(entry.license), authors, primerBed, referenceFasta };
}

/** From a scheme's other names to its own. */
export async function readAliases(input: Input, options: TextOptions): Promise<Map<string, string>> {
  return new Map(entriesOf(await readJson(input, options)).map(([alias, name]) => [alias, plain(name)]));
}
