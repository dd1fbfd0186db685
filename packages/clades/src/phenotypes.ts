// What some datasets predict from a genome's peptides: scores such as antibody escape, and motifs such as glycosylation sites.
import { contains, intersect } from "@haplokit/core";
import type { Pathogen } from "./dataset/pathogen.ts";
import type { AnalyzedGenome, GenomeTranslation } from "./results.ts";

export function phenotypesOf(
  { phenotypeData }: Pathogen,
  { substitutions }: GenomeTranslation,
  clade: string | undefined,
): AnalyzedGenome["phenotypes"] {
  const entries = phenotypeData.map(({ name, cds, aaRange, ignore, data }) => {
    if (clade !== undefined && ignore.clades.includes(clade)) return [name, null];
    const changes = substitutions.filter((change) => change.cds === cds && contains(aaRange, change.position));
    let sum = 0;
    for (const { weight, locations } of data) {
      let effect = 0;
      for (const { position, to } of changes) {
        const value = locations[position] ?? 0;
        effect += typeof value === "number" ? value : (value[to] ?? value.default ?? 0);
      }
      sum += weight * Math.exp(-effect);
    }
    return [name, sum > 0 ? 0 - Math.log(sum) : null];
  });
  return Object.fromEntries(entries);
}

export function motifsOf({ aaMotifs }: Pathogen, { peptides }: GenomeTranslation): AnalyzedGenome["motifs"] {
  const entries = aaMotifs.map(({ name, motifs, includeCdses }) => {
    const searched = includeCdses.length > 0 ? includeCdses : peptides.map(({ cds }) => ({ cds, ranges: [] }));
    const matches = searched.flatMap(({ cds, ranges }) => {
      const { sequence = "", covered = [] } = peptides.find((peptide) => peptide.cds === cds) ?? {};
      const stretches =
        ranges.length > 0 ? ranges.flatMap((a) => covered.flatMap((b) => intersect(a, b) ?? [])) : covered;
      return stretches.flatMap(({ left, right }) =>
        motifs
          .flatMap((motif) => [...sequence.slice(left, right).matchAll(new RegExp(motif, "g"))])
          .map(({ 0: letters, index }) => ({ cds, position: left + index, letters })),
      );
    });
    return [name, matches];
  });
  return Object.fromEntries(entries);
}
