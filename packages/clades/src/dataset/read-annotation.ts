import type { TaskOptions } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { type Input, readLines } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { totalLength } from "../letters.ts";
import { MAX_CODING_BASES } from "../limits.ts";
import { codesOf, textOf } from "../sequence.ts";
import { codingRow, joined } from "../translate/coding-row.ts";
import { translate } from "../translate/genetic-code.ts";
import { MAX_REFERENCE_STOPS } from "../tuning.ts";
import type { Cds, Segment } from "./annotation.ts";
import { disagreement, malformed } from "./faults.ts";
import { type Feature, parseFeatures } from "./gff3.ts";

const GENE_NAMES = ["gene", "gene_name", "locus_tag", "Name", "ID"];
const CDS_NAMES = ["Name", "gene", "gene_name", "locus_tag", "ID"];

/** The CDSs of a GFF3 file. Genes are in the order of their starts, and a gene's CDSs in the file's. */
export async function readAnnotation(input: Input, reference: string, options: TaskOptions): Promise<Cds[]> {
  const file = inputName(input);
  const features = parseFeatures(await readLines(input, options), file);
  checkOneSequence(features, file);
  const isCircular = features.some(({ attributes }) => attributes.get("Is_circular") === "true");
  const nameOf = ({ attributes, type, line }: Feature, keys: string[]) => {
    const name = keys.map((key) => attributes.get(key)).find(Boolean);
    if (!name) throw malformed(`this ${type} has no name`, { file, line, hint: "Give it the attribute Name." });
    return name;
  };

  const codes = codesOf(reference);
  const names = new Set<string>();
  let codingBases = 0;
  const cdsOf = (feature: Feature, gene: string): Cds => {
    const name = feature.type === "gene" ? gene : nameOf(feature, CDS_NAMES);
    const place = { file, line: feature.line };
    if (names.has(name)) throw malformed(`two CDSs are named ${quote(name)}`, place);
    names.add(name);
    const segments = feature.segments.flatMap((each) => (isCircular ? roundOrigin(each, reference.length) : each));
    const beyond = segments.find(({ right }) => right > reference.length);
    if (beyond) {
      const reason = `the CDS ${quote(name)} ends at ${beyond.right}, but the reference has ${reference.length} bases`;
      throw disagreement(reason, place);
    }
    const length = totalLength(segments);
    if (length % 3 !== 0)
      throw malformed(`the CDS ${quote(name)} has ${length} bases, which is not whole codons`, place);
    codingBases += length;
    if (codingBases > MAX_CODING_BASES) throw tooLarge("the length of the CDSs", MAX_CODING_BASES, "bases", place);
    const peptide = textOf(translate(joined(codingRow(segments, codes, []).pieces)));
    const stops = peptide.slice(0, -1).split("*").length - 1;
    if (stops > MAX_REFERENCE_STOPS) {
      options.onWarning?.(
        `${file}, line ${feature.line}: in the reference, the CDS ${quote(name)} has ${stops} early stops. The file may be made for another reference.`,
      );
    }
    return { name, gene, segments, peptide };
  };

  const genes = genesOf(features, ({ line }) =>
    options.onWarning?.(`${file}, line ${line}: this CDS is left out, because its Parent is none of the file's genes.`),
  );
  if (genes.length === 0) throw malformed("the file has no gene and no CDS", { file });
  return genes.flatMap(([gene, cdses]) =>
    cdses.map((cds) => cdsOf(cds, nameOf(gene, gene.type === "gene" ? GENE_NAMES : CDS_NAMES))),
  );
}

/** The genes of another segment would be read off this one's bases. */
function checkOneSequence(features: readonly Feature[], file: string): void {
  const genes = features.filter(({ type, sequence }) => ["gene", "CDS"].includes(type) && sequence !== ".");
  const other = genes.find(({ sequence }) => sequence !== genes[0].sequence);
  if (!other) return;
  const reason = `it has genes on two sequences, ${quote(genes[0].sequence)} and ${quote(other.sequence)}`;
  const hint = "A dataset is for one sequence. Give a dataset for each segment.";
  throw malformed(reason, { file, line: other.line, hint });
}

/** A gene without CDSs is its own CDS, and in a file without genes each CDS is a gene. */
function genesOf(features: readonly Feature[], onOrphan: (cds: Feature) => void): [Feature, Feature[]][] {
  const byId = new Map(features.map((feature) => [feature.attributes.get("ID"), feature]));
  byId.delete(undefined);
  const parentOf = (feature: Feature | undefined) => byId.get(feature?.attributes.get("Parent")?.split(",")[0]);
  const genes = new Map(features.filter(({ type }) => type === "gene").map((gene) => [gene, [] as Feature[]]));
  const hasGenes = genes.size > 0;
  for (const cds of features.filter(({ type }) => type === "CDS")) {
    // A transcript may come between the two.
    const gene = [parentOf(cds), parentOf(parentOf(cds))].find((parent) => parent?.type === "gene");
    if (gene) genes.get(gene)?.push(cds);
    else if (hasGenes) onOrphan(cds);
    else genes.set(cds, [cds]);
  }
  const start = ({ segments }: Feature) => segments.reduce((least, { left }) => Math.min(least, left), Infinity);
  const end = ({ segments }: Feature) => segments.reduce((most, { right }) => Math.max(most, right), 0);
  return [...genes]
    .sort(([a], [b]) => start(a) - start(b) || end(b) - end(a))
    .map(([gene, cdses]) => [gene, cdses.length > 0 ? cdses : [gene]]);
}

/** GFF3 counts on past the end of a circle. */
function roundOrigin({ left, right, isReverse }: Segment, length: number): Segment[] {
  const turns = Math.floor(left / length) * length;
  const first = { left: left - turns, right: Math.min(length, right - turns), isReverse };
  if (right - turns <= length) return [first];
  const second = { left: 0, right: right - turns - length, isReverse };
  return isReverse ? [second, first] : [first, second];
}
