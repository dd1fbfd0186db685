import { invalidOption, quote, tooLarge } from "@haplokit/core/internal";
import { fileSource } from "@haplokit/io/node";
import { type NamedSequence, readReference } from "@haplokit/mapper";
import { readGenome } from "../read-genome.ts";
import { readScheme } from "../schemes/read-scheme.ts";
import { checkSchemes, type Scheme } from "../schemes/scheme.ts";
import { MAX_SCHEMES } from "../sizes.ts";
import { builtInFile, builtInSpecies, COVID_SCREEN, type DataOptions, INDEX, type Species } from "./built-in-data.ts";
import { readSchemeList } from "./scheme-list.ts";

export interface LoadSchemesOptions extends DataOptions {
  /** `sars-cov-2` by default. */
  species?: string;
  /** The reference, in place of the species' own. */
  refFasta?: string;
  /** All of the species' by default, or none if `ampSchemesTsv` is given. */
  builtInAmpSchemes?: readonly string[];
  /** A table with the columns `Name` and `File`. Its paths start from the working folder, or else from its own. */
  ampSchemesTsv?: string;
  /** Of that table and its schemes, if they are in a legacy code page such as `windows-1250`. */
  encoding?: string;
  /** `COVID`, `same_as_ref` or a FASTA file. */
  decontam?: string;
}

/** What the samples of a run share. Spread it into each one's options. */
export interface SchemeSet {
  reference: NamedSequence;
  schemes: Scheme[];
  decontam?: NamedSequence[];
  /** The files that these were read from, which a run refuses to replace. */
  schemeFiles?: string[];
}

export async function loadSchemes(given: LoadSchemesOptions = {}): Promise<SchemeSet> {
  const options = { ...given, schemeDir: given.schemeDir ?? (process.env.HAPLOKIT_SCHEME_DIR || undefined) };
  const { refFasta, ampSchemesTsv, builtInAmpSchemes, decontam } = options;
  const task = { signal: options.signal, onWarning: options.onWarning };
  const speciesName = options.species ?? "sars-cov-2";
  // With one's own reference and schemes, nothing is downloaded.
  let loading: Promise<Species> | undefined;
  const species = () => (loading ??= builtInSpecies(speciesName, options));
  const schemeFiles: string[] = [];
  const open = (file: string) => {
    schemeFiles.push(file);
    return fileSource(file);
  };
  const reference = await readGenome(open(refFasta ?? (await builtInFile((await species()).ref_fasta, options))), task);

  const schemes: Scheme[] = [];
  if (builtInAmpSchemes || ampSchemesTsv === undefined) {
    const files = (await species()).schemes;
    const names = new Set(builtInAmpSchemes ?? Object.keys(files));
    if (names.size > MAX_SCHEMES) throw tooLarge("the choice of schemes", MAX_SCHEMES, "schemes");
    for (const name of names) {
      if (!Object.hasOwn(files, name)) {
        throw invalidOption(
          `${quote(name)} is not a built-in scheme of ${speciesName}`,
          `Use one of ${Object.keys(files).join(", ")}.`,
        );
      }
      schemes.push(await readScheme(name, open(await builtInFile(files[name], options)), task));
    }
    checkSchemes(schemes, reference.sequence.length);
  }
  if (ampSchemesTsv !== undefined) {
    const reading = { ...task, encoding: options.encoding, referenceLength: reference.sequence.length };
    const taken = schemes.map(({ name }) => name);
    schemeFiles.push(ampSchemesTsv);
    for (const [name, file] of await readSchemeList(ampSchemesTsv, taken, reading)) {
      schemes.push(await readScheme(name, open(file), reading));
    }
  }

  if (loading) schemeFiles.push(await builtInFile(INDEX, options));
  const loaded = { reference, schemes, schemeFiles };
  if (decontam === undefined) return loaded;
  if (decontam === "same_as_ref") return { ...loaded, decontam: [reference] };
  const screen = decontam === "COVID" ? await builtInFile(COVID_SCREEN, options) : decontam;
  return { ...loaded, decontam: await readReference(open(screen), task) };
}
