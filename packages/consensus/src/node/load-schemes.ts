import { HaplokitError } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import { openTable } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import { type NamedSequence, readReference } from "@haplokit/mapper";
import { readGenome } from "../read-genome.ts";
import { readScheme } from "../schemes/read-scheme.ts";
import { checkSchemes, type Scheme } from "../schemes/scheme.ts";
import { builtInFile, builtInSpecies, COVID_SCREEN, type DataOptions, type Species } from "./built-in-data.ts";

export interface LoadSchemesOptions extends DataOptions {
  /** `sars-cov-2` by default. */
  species?: string;
  /** The reference, in place of the species' own. */
  refFasta?: string;
  /** All of the species' by default, or none if `ampSchemesTsv` is given. */
  builtInAmpSchemes?: readonly string[];
  /** A table with the columns `Name` and `File`. Its paths start from the working folder. */
  ampSchemesTsv?: string;
  /** `COVID`, `same_as_ref` or a FASTA file. */
  decontam?: string;
}

/** What the samples of a run share. Spread it into each one's options. */
export interface SchemeSet {
  reference: NamedSequence;
  schemes: Scheme[];
  decontam?: NamedSequence[];
}

export async function loadSchemes(given: LoadSchemesOptions = {}): Promise<SchemeSet> {
  const options = { ...given, schemeDir: given.schemeDir ?? (process.env.HAPLOKIT_SCHEME_DIR || undefined) };
  const { refFasta, ampSchemesTsv, builtInAmpSchemes, decontam } = options;
  const task = { signal: options.signal, onWarning: options.onWarning };
  const speciesName = options.species ?? "sars-cov-2";
  // With one's own reference and schemes, nothing is downloaded.
  let loading: Promise<Species> | undefined;
  const species = () => (loading ??= builtInSpecies(speciesName, options));
  const reference = await readGenome(
    fileSource(refFasta ?? (await builtInFile((await species()).ref_fasta, options))),
    task,
  );

  const schemes: Scheme[] = [];
  if (builtInAmpSchemes || ampSchemesTsv === undefined) {
    const files = (await species()).schemes;
    for (const name of new Set(builtInAmpSchemes ?? Object.keys(files))) {
      if (!Object.hasOwn(files, name)) {
        throw invalidOption(
          `${quote(name)} is not a built-in scheme of ${speciesName}`,
          `Use one of ${Object.keys(files).join(", ")}.`,
        );
      }
      schemes.push(await readScheme(name, fileSource(await builtInFile(files[name], options)), task));
    }
    checkSchemes(schemes, reference.sequence.length);
  }
  for (const [name, file] of ampSchemesTsv === undefined ? [] : await readSchemeList(ampSchemesTsv, schemes)) {
    schemes.push(await readScheme(name, fileSource(file), { ...task, referenceLength: reference.sequence.length }));
  }

  if (decontam === undefined) return { reference, schemes };
  if (decontam === "same_as_ref") return { reference, schemes, decontam: [reference] };
  const screen = decontam === "COVID" ? await builtInFile(COVID_SCREEN, options) : decontam;
  return { reference, schemes, decontam: await readReference(fileSource(screen), task) };
}

async function readSchemeList(file: string, builtIn: readonly Scheme[]): Promise<Map<string, string>> {
  const table = await openTable(fileSource(file), { header: ["Name", "File"], spaces: true, comment: "#" });
  const malformed = (reason: string, line?: number) =>
    new HaplokitError("HAPLOKIT_SCHEME_LIST_MALFORMED", reason, { file, line });
  const files = new Map<string, string>();
  try {
    const columns = [table.column("Name"), table.column("File")];
    for await (const rows of table) {
      for (let row = 0; row < rows.count; row++) {
        const [name, path] = columns.map((column) => rows.cell(row, column).trim());
        if (name === "" || path === "") throw malformed("a scheme needs a Name and a File", rows.line(row));
        if (files.has(name) || builtIn.some((scheme) => scheme.name === name)) {
          throw malformed(`there is already a scheme named ${quote(name)}`, rows.line(row));
        }
        files.set(name, path);
      }
    }
  } finally {
    await table.close();
  }
  if (files.size === 0) throw malformed("the table lists no schemes");
  return files;
}
