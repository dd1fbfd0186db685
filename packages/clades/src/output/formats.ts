// Each genome's text is made on its own, so that any thread can make it and nothing is kept.
import { invalidOption, listed, option, quote, wording } from "@haplokit/core/internal";
import { formatCell, guardFormulas } from "@haplokit/io/internal/table";
import { idOf } from "../analyze.ts";
import type { CladeDataset } from "../dataset/dataset.ts";
import type { GenomeResult } from "../results.ts";
import { cellText } from "./cells.ts";
import { allColumns, type Column } from "./columns.ts";

export interface Format {
  /** One genome's text. */
  textOf(genome: GenomeResult): string;
  readonly head?: string;
  /** What to write for the texts of some genomes, if that is not just those. */
  take?(texts: string): string;
  tail?(): Iterable<string>;
}

export interface ColumnOptions {
  /** The only columns to write, in this order. Each is a column's name, or a category such as `qc`. */
  columns?: readonly string[];
  /** Adds the dataset's name and tag, the nearest node, and the clades and lineages that are equally near. */
  extraColumns?: boolean;
}

function chosenColumns(datasets: readonly CladeDataset[], { columns = [], extraColumns }: ColumnOptions): Column[] {
  const all = allColumns(datasets);
  const isUsual = ({ name, category }: Column) =>
    category !== "extra" || (name === "datasetName" && datasets.length > 1);
  const chosen = [...(columns.length > 0 ? columns : ["all"]), ...(extraColumns ? ["extra"] : [])].flatMap((wanted) => {
    const found = all.filter(wanted === "all" ? isUsual : ({ name, category }) => [name, category].includes(wanted));
    const categories = new Set(["all", "dynamic", "rel-muts", ...all.map(({ category }) => category)]);
    if (found.length > 0 || categories.has(wanted)) return found;
    const hint = `Use a name from the whole table, or a category: ${listed([...categories], Infinity)}.`;
    throw invalidOption(wording`${option("columns")} has ${quote(wanted)}, which is no column`, hint);
  });
  return [...new Set(chosen)];
}

export function tableFormat(datasets: readonly CladeDataset[], delimiter: "\t" | ";", options: ColumnOptions): Format {
  const columns = chosenColumns(datasets, options);
  const line = (cells: string[]) => `${cells.map((cell) => formatCell(cell, delimiter)).join(delimiter)}\n`;
  return {
    textOf(genome) {
      // The CSV is for spreadsheets, which would run a name that looks like a formula.
      const shown = delimiter === ";" ? { ...genome, name: guardFormulas(genome.name) } : genome;
      return line(columns.map(({ cell }) => cellText(cell(shown))));
    },
    head: line(columns.map(({ name }) => name)),
  };
}

const schemaVersion = [1, 0];

/** The sequences are left to the FASTA files. */
function recordOf(genome: GenomeResult): object {
  if (genome.status === "failed") return genome;
  const { sequence: _, ...alignment } = genome.alignment;
  const { peptides: __, ...translation } = genome.translation;
  return { ...genome, alignment, translation };
}

export const ndjsonFormat = (): Format => ({
  textOf: (genome) => `${JSON.stringify({ tag: "haplokit clades genome", schemaVersion, ...recordOf(genome) })}\n`,
});

export function jsonFormat(datasets: readonly CladeDataset[]): Format {
  let taken = 0;
  return {
    textOf: (genome) => `,\n${JSON.stringify(recordOf(genome))}`,
    head: JSON.stringify({ tag: "haplokit clades", schemaVersion, datasets: datasets.map(idOf), genomes: [] }).slice(
      0,
      -"]}".length,
    ),
    take: (texts) => (taken++ === 0 ? texts.slice(",".length) : texts),
    tail: () => ["\n]}\n"],
  };
}

export interface FastaOptions {
  /** Writes this CDS's peptides instead of the genomes. */
  cds?: string;
  /** Writes the reference first. */
  includeReference?: boolean;
}

export function fastaFormat(dataset: CladeDataset, { cds, includeReference }: FastaOptions): Format {
  const { reference, cdses, pathogen } = dataset;
  const own = cds === undefined ? reference.sequence : cdses.find(({ name }) => name === cds)?.peptide;
  if (own === undefined) throw invalidOption(wording`${option("cds")} is ${quote(`${cds}`)}, which the dataset lacks`);
  return {
    textOf(genome) {
      if (genome.status === "failed" || genome.dataset.name !== dataset.name) return "";
      const { name, alignment, translation } = genome;
      if (cds === undefined)
        return `>${name}${alignment.isReverseComplement ? " |(reverse complement)" : ""}\n${alignment.sequence}\n`;
      const peptide = translation.peptides.find((each) => each.cds === cds);
      return peptide ? `>${name}\n${peptide.sequence}\n` : "";
    },
    head: (includeReference ?? pathogen.generalParams.includeReference) ? `>${reference.name}\n${own}\n` : "",
  };
}
