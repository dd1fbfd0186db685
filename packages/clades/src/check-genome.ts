import type { CladeDataset } from "./dataset/dataset.ts";
import { totalLength } from "./letters.ts";
import type { AnalyzedGenome, GenomeQuality, Mutation, Verdict } from "./results.ts";

const verdictOf = (score: number): Verdict => ({
  score,
  status: score < 30 ? "good" : score < 100 ? "mediocre" : "bad",
});

/** Scores a genome by each of the dataset's rules of quality. The overall score adds a hundredth of each one's square. */
export function checkGenome(
  dataset: CladeDataset,
  { alignment, translation, placement }: Pick<AnalyzedGenome, "alignment" | "translation" | "placement">,
): GenomeQuality {
  const { qc } = dataset.pathogen;
  const rules: { -readonly [Rule in Exclude<keyof GenomeQuality, keyof Verdict>]?: GenomeQuality[Rule] } = {};
  if (qc?.missingData) {
    const { scoreBias, missingDataThreshold } = qc.missingData;
    const total = totalLength(alignment.missing);
    const score = Math.max(0, ((total - scoreBias) * 100) / missingDataThreshold);
    rules.missingData = { ...verdictOf(score), total, threshold: missingDataThreshold + scoreBias };
  }
  if (qc?.mixedSites) {
    const [total, threshold] = [totalLength(alignment.ambiguous), qc.mixedSites.mixedSitesThreshold];
    rules.mixedSites = { ...verdictOf(100 * (total / threshold)), total, threshold };
  }
  if (qc?.privateMutations) {
    const { typical, cutoff, ...weights } = qc.privateMutations;
    const total = placement
      ? weights.weightReversionSubstitutions * placement.privateSubstitutions.reversions.length +
        weights.weightLabeledSubstitutions * placement.privateSubstitutions.labeled.length +
        weights.weightUnlabeledSubstitutions * placement.privateSubstitutions.unlabeled.length +
        placement.fromNearest.deletions.length
      : 0;
    const excess = total - typical;
    rules.privateMutations = { ...verdictOf((Math.max(0, excess) * 100) / cutoff), total, excess, cutoff };
  }
  if (qc?.snpClusters) {
    const clusters = clustersOf(placement?.fromNearest.substitutions ?? [], qc.snpClusters);
    rules.snpClusters = { ...verdictOf(clusters.length * qc.snpClusters.scoreWeight), clusters };
  }
  if (qc?.frameShifts) {
    const { scoreWeight, ignoredFrameShifts } = qc.frameShifts;
    rules.frameshifts = counted(translation.frameshifts, scoreWeight, ({ cds, left, right }) =>
      ignoredFrameShifts.some(
        (each) => each.cds === cds && each.codonRange.left === left && each.codonRange.right === right,
      ),
    );
  }
  if (qc?.stopCodons) {
    const { scoreWeight, ignoredStopCodons } = qc.stopCodons;
    const stops: { cds: string; position: number }[] = [];
    for (const { cds, sequence } of translation.peptides) {
      for (let at = sequence.indexOf("*"); at >= 0 && at < sequence.length - 1; at = sequence.indexOf("*", at + 1)) {
        stops.push({ cds, position: at });
      }
    }
    rules.stopCodons = counted(stops, scoreWeight, ({ cds, position }) =>
      ignoredStopCodons.some((each) => each.cds === cds && each.codon === position),
    );
  }
  return { ...verdictOf(Object.values(rules).reduce((sum, { score }) => sum + score * score * 0.01, 0)), ...rules };
}

function counted<Thing>(things: readonly Thing[], weight: number, isIgnored: (thing: Thing) => boolean) {
  const found = things.filter((thing) => !isIgnored(thing));
  return { ...verdictOf(found.length * weight), found, ignored: things.filter(isIgnored) };
}

/** A full window starts a cluster, even one that overlaps the last, unless the window before it was full too. */
function clustersOf(
  substitutions: readonly Mutation[],
  { windowSize, clusterCutOff }: { windowSize: number; clusterCutOff: number },
) {
  const clusters: { left: number; right: number; count: number }[] = [];
  let first = 0;
  for (const [i, { position }] of substitutions.entries()) {
    while (substitutions[first].position < position - windowSize) first++;
    const count = i - first + 1;
    if (count <= clusterCutOff) continue;
    const last = clusters.at(-1);
    if (last?.right === substitutions[i - 1]?.position + 1) {
      last.right = position + 1;
      last.count++;
    } else clusters.push({ left: substitutions[first].position, right: position + 1, count });
  }
  return clusters;
}
