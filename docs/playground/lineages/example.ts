import { Random } from "@haplokit/core";

/** An invented scheme in Pango's style: C and D are aliases, and XA is a recombinant. */
const ALIAS_KEY = { A: "", B: "", C: "B.1.2.3", D: "B.1.2.3.4.5.6", XA: ["C.1", "A.2"] };

/** Each lineage's share rises to a peak in some week, and falls. */
const WAVES: [lineage: string, peakWeek: number, height: number][] = [
  ["A.1", -6, 1],
  ["A.2", 0, 3],
  ["B.1", 4, 1],
  ["B.1.1", 7, 3],
  ["B.1.2", 12, 1],
  ["C.1", 19, 4],
  ["C.4.5", 24, 1],
  ["XA", 29, 2],
  ["D.1", 37, 5],
  ["D.2", 44, 4],
];
const [WEEKS, WAVE_WEEKS] = [40, 7];

export function example() {
  const random = new Random(5);
  const rows = ["sample,date,lineage\n"];
  for (let day = 0; day < 7 * WEEKS; day++) {
    const date = new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10);
    for (const [lineage, peakWeek, height] of WAVES) {
      const mean = 4 * height * Math.exp(-(((day / 7 - peakWeek) / WAVE_WEEKS) ** 2));
      for (let count = random.poisson(mean); count > 0; count--) {
        const sublineage = lineage === "B.1" || random.below(2) === 0 ? "" : `.${1 + random.below(2)}`;
        rows.push(`S${rows.length},${date},${random.below(50) === 0 ? "Unassigned" : lineage + sublineage}\n`);
      }
    }
  }
  return {
    table: [new File([rows.join("")], "lineages.csv")],
    key: [new File([`${JSON.stringify(ALIAS_KEY, null, 2)}\n`], "alias_key.json")],
  };
}
