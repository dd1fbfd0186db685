import { readZip } from "@haplokit/codecs";
import { HaplokitError, isHaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption, listed, option, quote, wording } from "@haplokit/core/internal";
import { type Input, readBytes, type Source } from "@haplokit/io";
import { inputName, toSource, withoutCompressionSuffix } from "@haplokit/io/internal/files";
import { readTextFasta } from "@haplokit/reads/internal/formats";
import { basesOf } from "../align/bases.ts";
import { type AlignmentParameters, DEFAULT_PARAMETERS, HIGH_DIVERSITY } from "../align/parameters.ts";
import { MAX_ZIP_BYTES } from "../limits.ts";
import { checkOptions } from "../option-keys.ts";
import { textOf } from "../sequence.ts";
import type { Cds } from "./annotation.ts";
import type { CladeDataset } from "./dataset.ts";
import { malformed, readValidated } from "./faults.ts";
import { type Pathogen, parametersSchema, pathogenSchema } from "./pathogen.ts";
import { readAnnotation } from "./read-annotation.ts";
import { readTree } from "./read-tree.ts";
import { sitesOf } from "./tree.ts";

/** The files of a dataset, one by one. A reference and an annotation give everything but the clade. */
export interface CladeDatasetFiles {
  /** FASTA, with one sequence. */
  reference?: Input;
  /** GFF3. */
  annotation?: Input;
  /** Auspice's JSON. */
  tree?: Input;
  pathogenJson?: Input;
}

/** What replaces a part of a dataset. */
export interface CladeDatasetOptions extends CladeDatasetFiles, Partial<AlignmentParameters>, TaskOptions {
  /** What the results call it. By default it is the name in `pathogen.json`, or else the reference's. */
  name?: string;
  /** Other defaults for the alignment. `high-diversity` finds shorter seeds, and opens fewer gaps. */
  alignmentPreset?: "default" | "high-diversity";
  /** The only CDSs to translate. */
  cdsSelection?: readonly string[];
  /** Reads a letter that is no IUPAC code as N, instead of failing its sequence. */
  replaceUnknown?: boolean;
}

/** The files of a folder or zip, by name. */
interface Listing {
  readonly name: string;
  readonly files: ReadonlyMap<string, () => Promise<Input>>;
}

/**
 * Reads one of Nextclade's datasets, from its zip or from the files of its folder, as a browser's file picker gives them.
 * With `null`, it is made of the files in the options alone.
 *
 * @throws `HAPLOKIT_CLADE_DATASET_MALFORMED` if a file is missing or cannot be understood, and
 * `HAPLOKIT_CLADE_DATASET_DISAGREES` if the annotation or the tree does not fit the reference.
 */
export async function readCladeDataset(
  input: Input | readonly (Source | File)[] | null,
  options: CladeDatasetOptions = {},
): Promise<CladeDataset> {
  checkOptions("readCladeDataset", options);
  if (input === null) return assemble(undefined, options);
  return assemble(
    Array.isArray(input) ? listFiles(input, "the dataset") : await listZip(input as Input, options),
    options,
  );
}

export const listFiles = (files: readonly (Source | File)[], name: string): Listing => ({
  name,
  files: new Map(files.map((file) => [file.name.replace(/^.*[/\\]/, ""), async () => file])),
});

export async function listZip(input: Input, { signal }: TaskOptions): Promise<Listing> {
  const name = inputName(input);
  const named = (error: unknown) => Promise.reject(isHaplokitError(error) ? error.at({ file: name }) : error);
  const entries = await readZip(await readBytes(input, { signal, maxBytes: MAX_ZIP_BYTES }), { signal }).catch(named);
  // A zip that was made of a folder has that folder's name before each file's.
  const folders = [...entries.keys()].flatMap((path) => /^(.*\/)?pathogen\.json(?:\.\w+)?$/.exec(path)?.slice(1) ?? []);
  if (folders.length > 1)
    throw malformed(`it holds ${folders.length} datasets`, { file: name, hint: "Unzip it first." });
  const [folder = ""] = folders;
  const files = new Map<string, () => Promise<Input>>();
  for (const [path, entry] of entries) {
    const open = async () => ({ ...toSource(await entry.read({ signal }).catch(named)), name: `${name}/${path}` });
    if (path.startsWith(folder)) files.set(path.slice(folder.length), open);
  }
  return { name, files };
}

/** A file may be compressed, under a name that says so. */
const openerOf = ({ files }: Listing, name: string) =>
  files.get(name) ?? [...files].find(([each]) => withoutCompressionSuffix(each) === name)?.[1];

async function fileOf(listing: Listing | undefined, name: string | undefined): Promise<Input | undefined> {
  if (!listing || name === undefined) return undefined;
  const open = openerOf(listing, name);
  if (!open) throw malformed(`it has no file ${quote(name)}`, { file: listing.name });
  return open();
}

export async function assemble(listing: Listing | undefined, options: CladeDatasetOptions): Promise<CladeDataset> {
  const task = { signal: options.signal, onWarning: options.onWarning };
  const pathogenJson = options.pathogenJson ?? (await fileOf(listing, "pathogen.json"));
  const pathogen = pathogenJson ? await readValidated(pathogenSchema, pathogenJson, task) : pathogenSchema.parse({});
  const parameters = parametersOf(pathogen, options);
  // Settings that replace a dataset's own need not name its files again.
  const replaced = options.pathogenJson && listing && (await openerOf(listing, "pathogen.json")?.());
  const files = {
    ...pathogen.files,
    ...(replaced && (await readValidated(pathogenSchema.pick({ files: true }), replaced, task)).files),
  };

  const referenceFile = options.reference ?? (await fileOf(listing, files.reference ?? "reference.fasta"));
  if (!referenceFile) throw invalidOption(wording`a dataset or ${option("reference")} is needed`);
  const reference = await readReference(referenceFile, task);
  const annotation = options.annotation ?? (await fileOf(listing, files.genomeAnnotation));
  const allCdses = annotation ? await readAnnotation(annotation, reference.sequence, task) : [];
  const cdses = selected(allCdses, options.cdsSelection);
  const sites = sitesOf(reference.sequence, cdses);
  const treeFile = options.tree ?? (await fileOf(listing, files.treeJson));
  return {
    name: options.name ?? pathogen.attributes.name ?? reference.name,
    tag: pathogen.version.tag ?? null,
    reference,
    cdses,
    tree: treeFile && (await readTree(treeFile, sites, reference.sequence.length, task)),
    parameters,
    replaceUnknown: options.replaceUnknown ?? pathogen.generalParams.replaceUnknown ?? false,
    sites,
    pathogen,
  };
}

function parametersOf({ alignmentParams }: Pathogen, options: CladeDatasetOptions): AlignmentParameters {
  const { data, error } = parametersSchema.safeParse(options);
  if (error) {
    const [{ path, message }] = error.issues;
    throw invalidOption(wording`${option(String(path[0]))} is wrong: ${message.replace(/^[^:]*: /, "")}`);
  }
  const given = Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
  const { alignmentPreset, noTranslatePastStop: _, ...chosen } = { ...alignmentParams, ...given };
  if (alignmentPreset !== "high-diversity") return { ...DEFAULT_PARAMETERS, ...chosen };
  options.onWarning?.("Nextclade does not document its preset high-diversity, so gaps may be placed differently here.");
  return { ...DEFAULT_PARAMETERS, ...HIGH_DIVERSITY, ...chosen };
}

async function readReference(input: Input, options: TaskOptions): Promise<CladeDataset["reference"]> {
  const file = inputName(input);
  let reference: CladeDataset["reference"] | undefined;
  for await (const { header, sequence, line } of readTextFasta(input, options)) {
    if (reference) {
      const hint = "A dataset is for one sequence. Give a dataset for each segment.";
      throw malformed("the reference has a second sequence", { file, line, hint });
    }
    try {
      reference = { name: header, sequence: textOf(basesOf(sequence, false).bases.codes) };
    } catch (error) {
      throw isHaplokitError(error) ? malformed(error.reason, { file, line }) : error;
    }
  }
  if (!reference?.sequence) throw new HaplokitError("HAPLOKIT_REFERENCE_EMPTY", "the reference has no bases", { file });
  return reference;
}

function selected(cdses: readonly Cds[], names: readonly string[] = []): readonly Cds[] {
  const known = cdses.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const hint = known.length > 0 ? `It has ${listed(known)}.` : undefined;
    throw invalidOption(wording`${option("cdsSelection")} names ${quote(unknown)}, which the annotation lacks`, hint);
  }
  return names.length > 0 ? cdses.filter(({ name }) => names.includes(name)) : cdses;
}
