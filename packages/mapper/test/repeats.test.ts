import { Random, reverseComplement } from "@haplokit/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { align, alignmentRecord, Flag, Mapper } from "../src/index.ts";
import { replay } from "./plain-aligner.ts";
import { randomBases, withErrors } from "./simulate.ts";

const scorings = fc.record({
  match: fc.constantFrom(1, 2, 20),
  mismatch: fc.constantFrom(1, 4, 50),
  gapOpen: fc.constantFrom(0, 12, 200),
  gapExtend: fc.constantFrom(1, 2, 20),
});
const options = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 4) };

/** Tandem repeats, unique stretches and runs of N. */
function awkwardGenome(random: Random): string {
  const part = () =>
    [
      randomBases(random, 1 + random.below(30)).repeat(random.below(40)),
      randomBases(random, random.below(600)),
      "N".repeat(random.below(60)),
    ][random.below(3)];
  return `${Array.from({ length: 1 + random.below(40) }, part).join("")}A`;
}

/** Noisy parts of the genome, some of them left out, repeated or foreign. */
function awkwardRead(random: Random, genome: string): string {
  let at = random.below(genome.length);
  const part = () => {
    const bases = genome.slice(at, at + random.below(1200));
    at = Math.max(0, at + bases.length + random.below(400) - 100);
    return (
      withErrors(random, bases.replaceAll("N", "C"), random.float() / 8) +
      randomBases(random, random.below(2) * random.below(200))
    );
  };
  return Array.from({ length: 1 + random.below(5) }, part).join("");
}

test("every row is a true alignment within its contig, whatever the scores", () => {
  fc.assert(
    fc.property(fc.nat(), scorings, fc.constantFrom("short", "long"), (seed, scoring, preset) => {
      const random = new Random(seed);
      const reference = ["a", "b"].map((name) => ({ name, sequence: awkwardGenome(random) }));
      const reads = reference.map(({ sequence }) => awkwardRead(random, sequence));
      const batch = new Mapper(reference, { scoring, preset }).mapSequences([reads[0], reverseComplement(reads[1])]);
      for (const row of [0, 1].map((n) => alignmentRecord(batch, n)).filter(({ flags }) => !(flags & Flag.unmapped))) {
        const { sequence } = reference[row.contig];
        const { editDistance, end } = row;
        expect(replay(row.cigar, row.sequence, sequence, row.start, scoring)).toMatchObject({
          editDistance,
          end,
          queryBases: row.sequence.length,
        });
        expect(row.start >= 0 && end <= sequence.length).toBe(true);
      }
    }),
    options,
  );
});

test("and so is every alignment of two long sequences", () => {
  fc.assert(
    fc.property(
      fc.nat(),
      scorings,
      fc.constantFrom("global", "semiglobal", "local", "extendLeft"),
      (seed, scoring, mode) => {
        const random = new Random(seed);
        const target = awkwardGenome(random);
        const query = awkwardRead(random, target);
        const { cigar, score, editDistance, targetStart, targetEnd: end } = align(query, target, { mode, scoring });
        expect(replay(cigar, query, target, targetStart, scoring)).toEqual({
          score,
          editDistance,
          end,
          queryBases: query.length,
        });
        expect(targetStart >= 0 && end <= target.length).toBe(true);
      },
    ),
    options,
  );
});

test.each([1024, 1001])("a read of a long array of %i-base repeats maps whole", (unit) => {
  const sequence = randomBases(new Random(1), unit).repeat(200);
  const batch = new Mapper([{ name: "a", sequence }], { preset: "long" }).mapSequences([sequence]);
  expect(alignmentRecord(batch, 0)).toMatchObject({ start: 0, cigar: `${sequence.length}M` });
});
