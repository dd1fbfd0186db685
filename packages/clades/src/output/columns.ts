// Nextclade's columns, in its order, and then our own.
import type { CladeDataset } from "../dataset/dataset.ts";
import { totalLength } from "../letters.ts";
import type { AnalyzedGenome, ChangesFromNode, GenomeQuality, GenomeResult, Verdict } from "../results.ts";
import {
  type Cell,
  cellText,
  insertions,
  labeledMutations,
  motifs,
  mutations,
  ranges,
  rangeText,
  scoreText,
} from "./cells.ts";

export interface Column {
  readonly name: string;
  /** The name by which it is selected with others. */
  readonly category: string;
  cell(genome: GenomeResult): Cell;
}

type Cells<Part> = Record<string, (part: Part) => Cell>;

/** The columns of one part of a result. They are empty for a genome that failed, and `absent` for one without the part. */
function columnsOf<Part>(
  category: string,
  partOf: (genome: AnalyzedGenome) => Part | null | undefined,
  cells: Cells<Part>,
  { prefix = "", absent = "" } = {},
): Column[] {
  return Object.entries(cells).map(([name, cellOf]) => ({
    name: prefix + name,
    category,
    cell(genome) {
      if (genome.status === "failed") return "";
      const part = partOf(genome);
      return part === null || part === undefined ? absent : cellOf(part);
    },
  }));
}

const whole = (category: string, cells: Cells<AnalyzedGenome>) => columnsOf(category, (genome) => genome, cells);
const ofAlignment = (category: string, cells: Cells<AnalyzedGenome["alignment"]>) =>
  columnsOf(category, ({ alignment }) => alignment, cells);
const ofTranslation = (category: string, cells: Cells<AnalyzedGenome["translation"]>) =>
  columnsOf(category, ({ translation }) => translation, cells);

function privateColumns(prefix: string, key: "privateSubstitutions" | "privateAaSubstitutions"): Column[] {
  const none = { reversions: [], labeled: [], unlabeled: [] };
  return columnsOf(
    "priv-muts",
    ({ placement }) => placement?.[key] ?? none,
    {
      reversionSubstitutions: ({ reversions }) => mutations(reversions),
      labeledSubstitutions: ({ labeled }) => labeledMutations(labeled),
      unlabeledSubstitutions: ({ unlabeled }) => mutations(unlabeled),
      totalReversionSubstitutions: ({ reversions }) => reversions.length,
      totalLabeledSubstitutions: ({ labeled }) => labeled.length,
      totalUnlabeledSubstitutions: ({ unlabeled }) => unlabeled.length,
      totalPrivateSubstitutions: ({ reversions, labeled, unlabeled }) =>
        reversions.length + labeled.length + unlabeled.length,
    },
    { prefix },
  );
}

const FROM_NODE: Cells<ChangesFromNode> = {
  nodeName: ({ node }) => node,
  substitutions: ({ substitutions }) => mutations(substitutions),
  deletions: ({ deletions }) => ranges(deletions),
  aaSubstitutions: ({ aaSubstitutions }) => mutations(aaSubstitutions),
  aaDeletions: ({ aaDeletions }) => mutations(aaDeletions),
};

function ruleColumns<Rule extends Exclude<keyof GenomeQuality, keyof Verdict>>(
  rule: Rule,
  before: Cells<NonNullable<GenomeQuality[Rule]>>,
  after: Cells<NonNullable<GenomeQuality[Rule]>> = {},
): Column[] {
  const verdict: Cells<Verdict> = { score: ({ score }) => scoreText(score), status: ({ status }) => status };
  const prefix = `qc.${rule === "frameshifts" ? "frameShifts" : rule}.`;
  return columnsOf("qc", ({ quality }) => quality[rule] ?? null, { ...before, ...verdict, ...after }, { prefix });
}

const qualityColumns = (): Column[] => [
  ...ofTranslation("qc", { unknownAaRanges: ({ unknown }) => ranges(unknown) }),
  ...ofAlignment("qc", {
    nonACGTNs: ({ ambiguous }) => ambiguous.map((run) => `${run.letter}:${rangeText(run)}`).join(),
  }),
  ...ruleColumns(
    "missingData",
    { missingDataThreshold: ({ threshold }) => threshold },
    { totalMissing: ({ total }) => total },
  ),
  ...ruleColumns(
    "mixedSites",
    { mixedSitesThreshold: ({ threshold }) => threshold },
    { totalMixedSites: ({ total }) => total },
  ),
  ...ruleColumns(
    "privateMutations",
    { cutoff: ({ cutoff }) => cutoff, excess: ({ excess }) => excess },
    { total: ({ total }) => total },
  ),
  // Nextclade prints a cluster's last position, and a stop's codon, one too small.
  ...ruleColumns(
    "snpClusters",
    {
      clusteredSNPs: ({ clusters }) =>
        clusters.map(({ left, right, count }) => `${rangeText({ left, right: right - 1 })}:${count}`).join(),
    },
    { totalSNPs: ({ clusters }) => clusters.reduce((sum, { count }) => sum + count, 0) },
  ),
  ...ruleColumns("frameshifts", {
    frameShifts: ({ found }) => ranges(found),
    totalFrameShifts: ({ found }) => found.length,
    frameShiftsIgnored: ({ ignored }) => ranges(ignored),
    totalFrameShiftsIgnored: ({ ignored }) => ignored.length,
  }),
  ...ruleColumns("stopCodons", {
    stopCodons: ({ found }) => found.map(({ cds, position }) => `${cds}:${position}`).join(),
    totalStopCodons: ({ found }) => found.length,
  }),
];

const summaryColumns = (): Column[] => [
  ...whole("general", {
    "qc.overallScore": ({ quality }) => scoreText(quality.score),
    "qc.overallStatus": ({ quality }) => quality.status,
    totalSubstitutions: ({ alignment }) => alignment.substitutions.length,
    totalDeletions: ({ alignment }) => totalLength(alignment.deletions),
    totalInsertions: ({ alignment }) => alignment.insertions.reduce((sum, { letters }) => sum + letters.length, 0),
    totalFrameShifts: ({ translation }) => translation.frameshifts.length,
    totalMissing: ({ alignment }) => totalLength(alignment.missing),
    totalNonACGTNs: ({ alignment }) => totalLength(alignment.ambiguous),
    totalAminoacidSubstitutions: ({ translation }) => translation.substitutions.length,
    totalAminoacidDeletions: ({ translation }) => translation.deletions.length,
    totalAminoacidInsertions: ({ translation }) => translation.insertions.length,
    totalUnknownAa: ({ translation }) => totalLength(translation.unknown),
    alignmentScore: ({ alignment }) => alignment.score,
    alignmentStart: ({ alignment }) => alignment.range.left + 1,
    alignmentEnd: ({ alignment }) => alignment.range.right,
    coverage: ({ alignment }) => alignment.coverage,
    cdsCoverage: ({ translation }) => translation.coverage.map(({ cds, share }) => `${cds}:${cellText(share)}`).join(),
    isReverseComplement: ({ alignment }) => alignment.isReverseComplement,
  }),
  ...whole("ref-muts", {
    substitutions: ({ alignment }) => mutations(alignment.substitutions),
    deletions: ({ alignment }) => ranges(alignment.deletions),
    insertions: ({ alignment }) => insertions(alignment.insertions),
    frameShifts: ({ translation }) => ranges(translation.frameshifts),
    aaSubstitutions: ({ translation }) => mutations(translation.substitutions),
    aaDeletions: ({ translation }) => mutations(translation.deletions),
    aaInsertions: ({ translation }) => insertions(translation.insertions),
  }),
  ...privateColumns("privateNucMutations.", "privateSubstitutions"),
  ...privateColumns("privateAaMutations.", "privateAaSubstitutions"),
  ...ofAlignment("qc", { missing: ({ missing }) => ranges(missing) }),
];

/** A name such as `constructor` must not find what every object has. */
const own = <Value>(record: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

/** Every column that any of the datasets gives. Those of the category `extra` are not Nextclade's. */
export function allColumns(datasets: readonly CladeDataset[]): Column[] {
  const namesIn = (namesOf: (dataset: CladeDataset) => readonly string[]) => [...new Set(datasets.flatMap(namesOf))];
  const dynamic = (names: string[], cellOf: (genome: AnalyzedGenome, name: string) => Cell) =>
    names.toReversed().flatMap((name) => whole("dynamic", { [name]: (genome) => cellOf(genome, name) }));
  const kinds = namesIn(({ tree }) => [...(tree?.names.keys() ?? ["clade"])]);
  const genes = new Map(datasets.map(({ name, cdses }) => [name, [...new Set(cdses.map(({ gene }) => gene))]]));
  return [
    { name: "index", category: "general", cell: ({ index }) => index },
    { name: "seqName", category: "general", cell: ({ name }) => name },
    ...whole("general", { clade: ({ placement }) => placement?.names.clade }),
    ...dynamic(kinds.slice(1), ({ placement }, kind) => own(placement?.names, kind)),
    ...dynamic(
      namesIn(({ pathogen }) => pathogen.phenotypeData.map(({ name }) => name)),
      (genome, name) => own(genome.phenotypes, name),
    ),
    ...dynamic(
      namesIn(({ pathogen }) => pathogen.aaMotifs.map(({ name }) => name)),
      (genome, name) => motifs(own(genome.motifs, name) ?? []),
    ),
    ...summaryColumns(),
    ...namesIn(({ tree }) => tree?.founderKinds ?? ["clade"]).flatMap((kind) =>
      columnsOf("clade-founder-muts", ({ placement }) => own(placement?.fromFounders, kind), FROM_NODE, {
        prefix: `founderMuts['${kind}'].`,
      }),
    ),
    ...namesIn(({ tree }) => tree?.searches.map(({ name }) => name) ?? []).flatMap((name) =>
      columnsOf("rel-muts", ({ placement }) => own(placement?.fromRelatives, name), FROM_NODE, {
        prefix: `relativeMutations['${name}'].`,
        absent: "N/A",
      }),
    ),
    ...qualityColumns(),
    ...whole("primers", { totalPcrPrimerChanges: () => 0, pcrPrimerChanges: () => "" }),
    ...whole("errs-warns", {
      // Nextclade lists the genes that no translated CDS is named after.
      failedCdses({ dataset, translation }) {
        const translated = new Set(translation.peptides.map(({ cds }) => cds));
        return genes
          .get(dataset.name)
          ?.filter((gene) => !translated.has(gene))
          .join();
      },
      warnings: ({ warnings }) => warnings.join(" "),
    }),
    {
      name: "errors",
      category: "errs-warns",
      cell: (genome) => (genome.status === "failed" ? genome.error.message : ""),
    },
    { name: "datasetName", category: "extra", cell: ({ dataset }) => dataset?.name },
    { name: "datasetTag", category: "extra", cell: ({ dataset }) => dataset?.tag },
    ...columnsOf("extra", ({ placement }) => placement, {
      nearestNodeName: ({ fromNearest }) => fromNearest.node,
      nearestNodeDistance: ({ distance }) => distance,
    }),
    ...kinds.flatMap((kind) =>
      columnsOf("extra", ({ placement }) => placement, {
        [`equallyNear['${kind}']`]: ({ equallyNear }) => own(equallyNear, kind)?.join(),
        [`commonAncestor['${kind}']`]: ({ commonAncestor }) => own(commonAncestor.names, kind),
      }),
    ),
  ];
}
