import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { option, quote, wording } from "@haplokit/core/internal";
import { formatFixed, newickLabel } from "@haplokit/core/internal/text";
import type { NodeId } from "@haplokit/tables";
import { checkPrecision } from "@haplokit/tables/internal/rows";
import { type Alignment, type AlignmentOptions, alignments } from "../genotypes/alignments.ts";
import { labeller, NEXUS_PUNCTUATION, type NodeLabels } from "./labels.ts";
import { checkRoots, FULL_PRECISION, NewickWriter, type TreeSource, treesWithEdges } from "./newick.ts";
import type { Pieces } from "./output.ts";

export interface NexusOptions extends Omit<AlignmentOptions, "samples" | "left" | "right">, TaskOptions {
  /** The decimals of branch lengths and of the positions in trees' names: 0 for whole numbers, and otherwise 17. */
  precision?: number;
  /** True by default. */
  includeTrees?: boolean;
  /** Leave out trees that have no edges, such as a chromosome's flanks, instead of refusing them as tskit does. */
  skipEmptyTrees?: boolean;
  /** By default they are there if coordinates are whole numbers and there are sites. */
  includeAlignments?: boolean;
  /** `?` by default. */
  missingDataCharacter?: string;
  /** A sample `u` that has no label here is `nu`. No two samples may have the same one. */
  nodeLabels?: NodeLabels;
}

const MATRIX_PUNCTUATION = { format: "Nexus", reserved: `()[]{},;'"` };

function taxonLabeller(ts: TreeSource, labels: NodeLabels | undefined): (node: NodeId) => string {
  const [given, standard] = [labeller(ts, labels), labeller(ts, undefined)];
  const labelOf = (node: NodeId) => given(node) || standard(node);
  const seen = new Set<string>();
  for (const sample of ts.samples()) {
    // Nexus does not tell upper case from lower.
    const key = labelOf(sample).toLowerCase();
    if (seen.has(key))
      throw new HaplokitError("HAPLOKIT_DUPLICATE_LABEL", `two samples are labelled ${quote(labelOf(sample))}`);
    seen.add(key);
  }
  return labelOf;
}

export function* nexus(ts: TreeSource, options: NexusOptions): Pieces {
  const { includeTrees = true, includeAlignments = ts.discreteGenome && ts.numSites > 0 } = options;
  const { missingDataCharacter = "?", referenceSequence, isolatedAsMissing } = options;
  checkPrecision(options.precision ?? 0);
  const labelOf = taxonLabeller(ts, options.nodeLabels);
  const taxonOf = (node: NodeId) => newickLabel(labelOf(node), NEXUS_PUNCTUATION);
  const rows =
    includeAlignments &&
    alignments(ts, { missingDataCharacter, referenceSequence, isolatedAsMissing }, MATRIX_PUNCTUATION);
  if (includeTrees)
    checkRoots(
      options.skipEmptyTrees ? treesWithEdges(ts) : ts.trees(),
      wording`Nexus needs one root a tree. For stretches without edges, set ${option("skipEmptyTrees")}. The trees can be left out with ${option("includeTrees")}.`,
    );

  yield `#NEXUS\nBEGIN TAXA;\n  DIMENSIONS NTAX=${ts.numSamples};\n  TAXLABELS `;
  yield `${Array.from(ts.samples(), taxonOf).join(" ")};\nEND;\n`;
  if (rows) yield* dataBlock(ts, rows, taxonOf, missingDataCharacter);
  if (includeTrees) yield* treesBlock(ts, labelOf, options);
}

function* dataBlock(
  ts: TreeSource,
  rows: Iterable<Alignment>,
  taxonOf: (node: NodeId) => string,
  missing: string,
): Pieces {
  yield `BEGIN DATA;\n  DIMENSIONS NCHAR=${ts.sequenceLength};\n  FORMAT DATATYPE=DNA MISSING=${missing};\n  MATRIX\n`;
  for (const { node, pieces } of rows) {
    yield `    ${taxonOf(node)} `;
    yield* pieces;
    yield "\n";
  }
  yield "  ;\nEND;\n";
}

/**
 * R's ape garbles a quoted label within a tree, so where there is one, trees name their samples by number.
 * Readers translate only leaves, so that is left if a sample is ever an ancestor.
 */
function taxonNumbers(ts: TreeSource, labelOf: (node: NodeId) => string): Map<NodeId, string> {
  const samples = ts.samples();
  const numbers = new Map(Array.from(samples, (sample, i) => [sample, String(i + 1)]));
  const needsQuotes = samples.some((sample) => NEXUS_PUNCTUATION.test(labelOf(sample)));
  return needsQuotes && !ts.tables.edges.parent.some((node) => numbers.has(node)) ? numbers : new Map();
}

function* treesBlock(
  ts: TreeSource,
  labelOf: (node: NodeId) => string,
  { precision, skipEmptyTrees, onProgress, onWarning }: NexusOptions,
): Pieces {
  const position = (value: number) => formatFixed(value, precision ?? (ts.discreteGenome ? 0 : FULL_PRECISION));
  const numbers = taxonNumbers(ts, labelOf);
  const nodeLabels = (node: NodeId) => numbers.get(node) ?? labelOf(node);
  let writer: NewickWriter | undefined;
  yield "BEGIN TREES;\n";
  if (numbers.size > 0) {
    const pairs = Array.from(
      numbers,
      ([sample, number]) => `    ${number} ${newickLabel(labelOf(sample), NEXUS_PUNCTUATION)}`,
    );
    yield `  TRANSLATE\n${pairs.join(",\n")}\n  ;\n`;
  }
  for (const tree of skipEmptyTrees ? treesWithEdges(ts, onWarning) : ts.trees()) {
    writer ??= new NewickWriter(tree, { precision, nodeLabels }, NEXUS_PUNCTUATION);
    yield `  TREE t${position(tree.interval.left)}^${position(tree.interval.right)} = [&R] `;
    yield* writer.pieces(tree.root);
    yield "\n";
    onProgress?.({ done: tree.index + 1, total: ts.numTrees, unit: "trees" });
  }
  yield "END;\n";
}
