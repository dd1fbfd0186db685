import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { invalidOption, option, quote, tooLarge, wording } from "@haplokit/core/internal";
import type { TableReadOptions } from "@haplokit/io";
import { withoutCompressionSuffix } from "@haplokit/io/internal/files";
import { isStandardInput } from "@haplokit/io/internal/node";
import { fileSource } from "@haplokit/io/node";
import { type NamedSequence, readReference } from "@haplokit/mapper";
import { checkOptions } from "../option-keys.ts";
import { readReferences } from "../read-genome.ts";
import { placeScheme } from "../schemes/place-scheme.ts";
import { readScheme } from "../schemes/read-scheme.ts";
import type { Scheme } from "../schemes/scheme.ts";
import { MAX_SCHEMES } from "../sizes.ts";
import {
  builtInFile,
  builtInSpecies,
  COVID_SCREEN,
  type DataOptions,
  INDEX,
  type Species,
  schemeDirOf,
} from "./built-in-data.ts";
import { registryScheme } from "./registry.ts";
import { readSchemeList } from "./scheme-list.ts";

export interface LoadSchemesOptions
  extends DataOptions,
    Pick<TableReadOptions, "worksheet" | "strict" | "byFile" | "onLayout"> {
  /** `sars-cov-2` by default. */
  species?: string;
  /** The reference, of one sequence or several, in place of the species' or the registry's own. */
  refFasta?: string;
  /**
   * The one scheme to use, whatever its score: a primer BED or TSV, or the registry's `NAME/SIZE/VERSION`, which brings
   * its reference. `false` is for reads that have no primers.
   */
  primers?: string | false;
  /** The scheme on offer to use, whatever the scores. */
  forceAmpScheme?: string;
  /** All of the species' by default, or none if `ampSchemesTsv` is given. */
  builtInAmpSchemes?: readonly string[];
  /** A table with the columns `Name` and `File`. Its paths start from the working folder, or else from its own. */
  ampSchemesTsv?: string;
  /** Of one's own table and schemes, if they are in a legacy code page such as `windows-1250`. */
  encoding?: string;
  /** `COVID`, `same_as_ref` or a FASTA file. */
  decontam?: string;
}

/** What the samples of a run share. Spread it into each one's options. */
export interface SchemeSet {
  /** The first sequence, if there are several. */
  reference: NamedSequence;
  /** All the sequences, if there are several. */
  references?: NamedSequence[];
  schemes: Scheme[];
  /** The scheme to use, whatever the scores. */
  forceAmpScheme?: string;
  /** The reads have no primers, and there are no schemes. */
  noPrimers?: boolean;
  decontam?: NamedSequence[];
  /** The files that these were read from, which a run refuses to replace. */
  schemeFiles?: string[];
}

export async function loadSchemes(given: LoadSchemesOptions = {}): Promise<SchemeSet> {
  checkOptions("loadSchemes", given);
  const options = { ...given, schemeDir: schemeDirOf(given) };
  const {
    primers,
    refFasta,
    ampSchemesTsv,
    builtInAmpSchemes,
    decontam,
    encoding,
    worksheet,
    strict,
    byFile,
    onLayout,
  } = options;
  const isPublished = typeof primers === "string" && namesRegistryScheme(primers);
  checkChoices(options, isPublished);
  const task = { signal: options.signal, onWarning: options.onWarning };
  const own = { ...task, encoding, worksheet, strict, byFile, onLayout };
  const speciesName = options.species ?? "sars-cov-2";
  // With one's own reference and schemes, nothing is downloaded.
  let loading: Promise<Species> | undefined;
  const species = () => (loading ??= builtInSpecies(speciesName, options));
  const schemeFiles: string[] = [];
  const open = (file: string) => {
    schemeFiles.push(file);
    return fileSource(file);
  };
  const published = isPublished
    ? await registryScheme(primers, refFasta === undefined ? ["primerBed", "referenceFasta"] : ["primerBed"], options)
    : undefined;
  const [publishedBed, publishedFasta] = published?.files ?? [];

  const read: Scheme[] = [];
  if (published) {
    schemeFiles.push(published.index.path);
    read.push(await readScheme(published.id, open(publishedBed.path), { ...task, name: publishedBed.name }));
  } else if (primers) {
    read.push(await readScheme(path.basename(primers), open(primers), own));
  }
  const fasta = refFasta ?? publishedFasta?.path ?? (await builtInFile((await species()).ref_fasta, options));
  const genome = await readReferences(open(fasta), task);

  if (primers === undefined && (builtInAmpSchemes || ampSchemesTsv === undefined)) {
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
      read.push(await readScheme(name, open(await builtInFile(files[name], options)), task));
    }
  }
  if (ampSchemesTsv !== undefined) {
    const taken = read.map(({ name }) => name);
    schemeFiles.push(ampSchemesTsv);
    for (const [name, file] of await readSchemeList(ampSchemesTsv, taken, own)) {
      read.push(await readScheme(name, open(file), own));
    }
  }

  if (loading) schemeFiles.push(await builtInFile(INDEX, options));
  const sequences = genome.references ?? [genome.reference];
  const schemes = read.map((scheme) => placeScheme(scheme, sequences, options.onWarning));
  const loaded: SchemeSet = { ...genome, schemes, schemeFiles };
  const forced = primers ? schemes[0].name : options.forceAmpScheme;
  if (forced !== undefined) loaded.forceAmpScheme = forced;
  if (primers === false) loaded.noPrimers = true;
  if (decontam === undefined) return loaded;
  if (decontam === "same_as_ref") return { ...loaded, decontam: sequences };
  const screen = decontam === "COVID" ? await builtInFile(COVID_SCREEN, options) : decontam;
  return { ...loaded, decontam: await readReference(open(screen), task) };
}

/** A file that exists comes first. A missing one that is named like a file is not looked for in the registry. */
function namesRegistryScheme(primers: string): boolean {
  if (isStandardInput(primers) || (existsSync(primers) && !statSync(primers).isDirectory())) return false;
  return /^\w[\w.+-]*(\/\d+(\/[\w.+-]+)?)?$/.test(primers) && !/\.[a-z]+$/i.test(withoutCompressionSuffix(primers));
}

function checkChoices(options: LoadSchemesOptions, isPublished: boolean): void {
  const { primers } = options;
  if (primers === undefined) return;
  if (primers === "") throw invalidOption(wording`${option("primers")} needs a file or a scheme's NAME/SIZE/VERSION`);
  const rivals = ["ampSchemesTsv", "builtInAmpSchemes", "forceAmpScheme"] as const;
  const rival = [...rivals, ...(isPublished ? (["species"] as const) : [])].find((name) => options[name] !== undefined);
  if (rival === undefined) return;
  const choice =
    primers === false ? "reads without primers need no scheme" : `${quote(primers)} is the one scheme to use`;
  const cause = rival === "species" ? "a scheme of the registry brings its own reference" : choice;
  throw invalidOption(wording`${cause}, so ${option(rival)} cannot be given too`);
}
