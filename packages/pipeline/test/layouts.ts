// A simulated virus of three segments, whose amplicons have the same names on each.
import { formatPrimerBed, mutate, randomBases, simulateFastq, tileScheme } from "@haplokit/consensus/internal/simulate";
import { Random } from "@haplokit/core";
import { scratchFolder } from "#testing";

const random = new Random(11);
export const segments = Object.entries({ PB2: 1300, "A/x|HA": 1000, NS: 700 }).map(([name, length]) => {
  const sequence = randomBases(length, random);
  const mutations = [{ position: 200, deleted: 1, inserted: sequence[200] === "A" ? "C" : "A" }];
  const scheme = tileScheme("amp", length, {}, random);
  return { name, sequence, scheme, mutations, genome: mutate(sequence, mutations, 0, length) };
});

export const segmentFiles = {
  "ref.fa": segments.map(({ name, sequence }) => `>${name}\n${sequence}\n`).join(""),
  "primer.bed": segments.map((segment) => formatPrimerBed(segment.scheme, segment)).join(""),
};

/** Single reads, with each segment's `fragments`. */
export const segmentReads = (fragments, options = {}) =>
  segments
    .map(({ sequence: reference, scheme, mutations }, seed) =>
      simulateFastq({
        reference,
        scheme,
        mutations,
        seed,
        tech: "iontorrent",
        fragments: fragments[seed],
        ...options,
      })[0].replaceAll("@read", `@${seed}-`),
    )
    .join("");

export const firstAmpliconOnly = (_, index) => (index === 0 ? 60 : 0);

/** `whole` has every segment. In `part` the first fails and the last is absent. */
export const segmentedFolder = () =>
  scratchFolder({
    ...segmentFiles,
    "sheet.csv": "sample,fastq_1,tech\nwhole,whole.fq,iontorrent\npart,part.fq,iontorrent\n",
    "whole.fq": segmentReads([60, 60, 60]),
    "part.fq": segmentReads([firstAmpliconOnly, 60, 0]),
  });
