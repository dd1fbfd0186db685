import { Random, reverseComplement } from "@haplokit/core";
import { expect, test } from "vitest";
import { alignGenome, chooseDataset, readCladeDataset } from "../src/index.ts";
import { simulateCladeDataset } from "../src/simulate.ts";
import { analyze, changedAt, datasetOf, sourcesOf, spliced, toy } from "./toy.ts";

const dataset = await datasetOf();
const { reference } = toy;

/** The whole table, with free ends, for a reference whose gaps cost `open`. */
function plainAlignment(ref, query, open, { scoreMatch, penaltyMismatch, penaltyGapExtend, gapAlignmentSide }) {
  const table = () => Array.from({ length: ref.length + 1 }, () => new Float64Array(query.length + 1).fill(-Infinity));
  const [best, inserted, deleted] = [table(), table(), table()];
  const paired = (r, q) =>
    r && q
      ? best[r - 1][q - 1] +
        (query[q - 1] === "N" ? scoreMatch - 1 : ref[r - 1] === query[q - 1] ? scoreMatch : -penaltyMismatch)
      : -Infinity;
  const extendInsertion = (r, q) => inserted[r][q - 1] - (r % ref.length ? penaltyGapExtend : 0);
  const extendDeletion = (r, q) => deleted[r - 1][q] - (q % query.length ? penaltyGapExtend : 0);
  for (let r = 0; r <= ref.length; r++) {
    for (let q = 0; q <= query.length; q++) {
      if (q) inserted[r][q] = Math.max(extendInsertion(r, q), best[r][q - 1] - (r % ref.length ? open(r) : 0));
      if (r) deleted[r][q] = Math.max(extendDeletion(r, q), best[r - 1][q] - (q % query.length ? open(r - 1) : 0));
      best[r][q] = r || q ? Math.max(paired(r, q), inserted[r][q], deleted[r][q]) : 0;
    }
  }
  const order = gapAlignmentSide === "right" ? "PID" : "DIP";
  let sequence = "";
  for (let [r, q, gap] = [ref.length, query.length, ""]; r || q; ) {
    const scores = { P: paired(r, q), I: inserted[r][q], D: deleted[r][q] };
    const move = gap || [...order].find((each) => scores[each] === best[r][q]);
    gap =
      (move === "I" && extendInsertion(r, q) === scores.I) || (move === "D" && extendDeletion(r, q) === scores.D)
        ? move
        : "";
    sequence = { P: query[q - 1], I: "", D: "-" }[move] + sequence;
    if (move !== "I") r--;
    if (move !== "D") q--;
  }
  return { score: best[ref.length][query.length], sequence };
}

test.each([
  { gapAlignmentSide: "left" },
  { gapAlignmentSide: "right" },
  { gapAlignmentSide: "right", penaltyGapExtend: 1, penaltyMismatch: 2 },
])("the pinned alignment is that of the whole table with %o", async (options) => {
  const random = new Random(Number(process.env.SEED ?? 1));
  const small = simulateCladeDataset(2, { codons: 60, lineages: 1 });
  // Gaps can slide along a repeat, further than a pin's margin.
  const ref = spliced(spliced(small.reference, 30, 48, "CAG".repeat(16)), 300, 25, "T".repeat(25));
  const files = { ...small.files, "reference.fasta": `>r\n${ref}\n` };
  const own = await readCladeDataset(sourcesOf(files), options);
  const open = (at) => {
    const start = [100, 380].find((left) => at >= left && at < left + 180);
    return start === undefined ? 6 : (at - start) % 3 === 0 ? 7 : 8;
  };
  const bases = (count) => Array.from({ length: count }, () => "ACGT"[random.below(4)]).join("");
  for (let run = 0; run < Number(process.env.RUNS ?? 25); run++) {
    let query = ref.slice(random.below(3) * random.below(20), ref.length - random.below(3) * random.below(20));
    for (let edit = 0; edit < 5; edit++) {
      const [at, size] = [random.below(query.length), 1 + random.below(9)];
      const inserted = [bases(1), "", bases(size), "N".repeat(3 * size), query.slice(at, at + size)];
      const kind = random.below(5);
      query = spliced(query, at, [1, size, 0, 3 * size, 0][kind], inserted[kind]);
    }
    const { score, sequence } = alignGenome(own, query);
    expect({ score, sequence }, query).toEqual(plainAlignment(ref, query, open, own.parameters));
  }
});

test("each kind of difference is listed at its place", () => {
  let query = spliced(reference, 2000, 5, "NNNNN");
  query = spliced(query, 1500, 1, "Y");
  query = changedAt(query, 500);
  const alignment = alignGenome(dataset, query.slice(10, -20));
  expect(alignment).toMatchObject({
    range: { left: 10, right: reference.length - 20 },
    substitutions: [{ position: 500, from: reference[500], to: query[500] }],
    missing: [{ left: 2000, right: 2005 }],
    ambiguous: [{ left: 1500, right: 1501, letter: "Y" }],
    deletions: [],
    coverage: (reference.length - 36) / reference.length,
  });
});

test("case, gaps, digits and spaces change nothing", () => {
  const untidy = reference.toLowerCase().replace(/.{60}/g, "$& 12-\u00a0.");
  expect(alignGenome(dataset, untidy)).toEqual(alignGenome(dataset, reference));
});

test.each([
  ["ACGT".repeat(10), /too short: it has 40 bases/],
  ["N".repeat(500), /only N/],
  [simulateCladeDataset(9, { lineages: 1 }).reference, /cover 0% of it.*another virus/],
  [reverseComplement(reference), /reverse complement matches.*retryReverseComplement/],
  [spliced(reference, 7, 1, "U"), /"U" at position 8.*Write T/],
  [spliced(reference, 7, 1, "А"), /"А" at position 8/],
])("a sequence that cannot be aligned says why (%#)", (sequence, message) => {
  expect(analyze(dataset, sequence)).toMatchObject({
    status: "failed",
    error: { message: expect.stringMatching(message) },
  });
});

test("the other strand and unknown letters are taken on request", async () => {
  const lenient = await datasetOf({}, { retryReverseComplement: true, replaceUnknown: true });
  expect(alignGenome(lenient, reverseComplement(spliced(reference, 700, 1, "X")))).toMatchObject({
    isReverseComplement: true,
    sequence: spliced(reference, 700, 1, "N"),
  });
});

test("of several datasets the nearest is chosen, and none for a stranger", async () => {
  const relative = changedAt(reference, ...Array.from({ length: 200 }, (_, i) => 12 * i + 5));
  const other = await readCladeDataset(null, { reference: sourcesOf({ r: `>relative\n${relative}\n` })[0] });
  const chosen = (sequence) => chooseDataset([dataset, other], sequence)?.name;
  expect(chosen(toy.nodes[9].sequence.slice(300, 700))).toBe("toy");
  expect(chosen(reverseComplement(relative.slice(300, 700)))).toBe("relative");
  expect(chosen(simulateCladeDataset(9, { lineages: 1 }).reference)).toBeUndefined();
});
