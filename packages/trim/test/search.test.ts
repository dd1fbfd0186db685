import { Random } from "@haplokit/core";
import { Heap } from "@haplokit/core/internal/kernel";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesOf } from "#testing";
import { searchersFor } from "../src/search/barcode-index.ts";
import { Locator } from "../src/search/locator.ts";
import { BestMatch, Matches, NO_MATCH, noMatches } from "../src/search/matches.ts";
import { Windows } from "../src/search/windows.ts";
import { resolveOptions } from "../src/settings.ts";
import { naiveLocate, naiveLookUp } from "./naive.ts";

function drawer(seed) {
  const random = new Random(seed);
  const pick = (choices) => choices[random.below(choices.length)];
  const alphabet = pick(["ACGT", "ACGT", "AC", "AAAC"]);
  const bases = (length) => Array.from({ length }, () => pick(alphabet)).join("");
  const damaged = (text, rate, odd = []) =>
    [...text].map((base) => (random.float() < rate ? pick(["", bases(1), base + bases(1), ...odd]) : base)).join("");
  return { random, pick, bases, damaged };
}

function windowsOf(heap, reads) {
  const windows = new Windows(reads.length);
  for (const [i, read] of reads.entries()) windows.add(i, heap.store(bytesOf(read)), read.length);
  return windows;
}

function locateAll(pattern, reads) {
  const heap = new Heap();
  const hits = new Locator(heap, pattern).locate(windowsOf(heap, reads));
  const found = reads.map(() => undefined);
  for (let at = 0; at < hits.length; at += 7) {
    const [window, score, errors, ...bounds] = hits.subarray(at, at + 7);
    found[window] = { score, errors, read: bounds.slice(0, 2), adapter: bounds.slice(2) };
  }
  return found;
}

const NOTATIONS = [
  "back %",
  "back %$",
  "back %X",
  "back %;rightmost",
  "back %;anywhere",
  "front %",
  "front ^%",
  "front X%",
  "front %;rightmost",
  "anywhere %",
];

test.each(NOTATIONS)("the kernel finds what the plain table finds: %s", (notation) => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { random, pick, bases, damaged } = drawer(seed);
      const adapter =
        bases(1) + damaged(bases(pick([3, 7, 12, 20, 33, 62, 63, 64, 80])), pick([0, 0, 0.15]), ["N", "R"]);
      const [type, template] = notation.split(" ");
      const [pattern] = resolveOptions({
        adapters: [{ type, sequence: template.replace("%", adapter) }],
        errorRate: pick([0, 0.1, 0.1, 0.2, 0.34, 2]),
        overlap: pick([1, 3, 6]),
        indels: pick([true, true, false]),
        matchReadWildcards: pick([false, false, true]),
        matchAdapterWildcards: pick([true, true, false]),
      }).mates[0].adapters[0].parts;
      const copy = () => {
        const whole = damaged(adapter, pick([0, 0.05, 0.15]), ["N", "a", "."]);
        return pick([
          whole,
          whole,
          whole.slice(random.below(whole.length)),
          whole.slice(0, random.below(whole.length)),
        ]);
      };
      const filler = () => bases(pick([0, 0, 2, 30]));
      const reads = Array.from(
        { length: 12 },
        (_, i) => bases(i === 0 ? 270 : 0) + filler() + copy() + filler() + pick([copy(), ""]),
      );
      expect(locateAll(pattern, reads)).toEqual(reads.map((read) => naiveLocate(pattern, read)));
    }),
  );
});

test.each(["front ^%", "back %$"])("the index gives what a list of all near strings would: %s", (notation) => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { pick, bases, damaged } = drawer(seed);
      const [type, template] = notation.split(" ");
      const barcodes = Array.from({ length: pick([2, 8]) }, () => bases(pick([4, 5, 6, 6, 7, 7, 8, 8, 9, 28])));
      const specs = barcodes.map((barcode) => ({
        type,
        sequence: template.replace("%", barcode) + pick(["", "", ";noindels"]),
      }));
      const { adapters } = resolveOptions({ adapters: specs, errorRate: pick([0, 1, 2, 3]) }).mates[0];
      const drawn = Array.from({ length: 10 }, () => [damaged(pick(barcodes), 0.12), bases(pick([0, 5]))]);
      const reads = [...drawn, ...drawn].map((parts) => (type === "front" ? parts : parts.toReversed()).join(""));

      const heap = new Heap();
      const [search] = searchersFor(heap, adapters, true);
      const matches = new Matches();
      const best = new BestMatch(matches, noMatches(reads.length));
      search(windowsOf(heap, reads), best);
      const found = [...best.match].map((match, read) =>
        match === NO_MATCH
          ? undefined
          : {
              barcode: matches.adapter(match),
              length: matches.end(match) - matches.start(match),
              matching: best.score[read],
              errors: matches.errors(match),
            },
      );
      expect(found).toEqual(
        reads.map((read) =>
          naiveLookUp(
            adapters.map(({ parts }) => parts[0]),
            read,
          ),
        ),
      );
    }),
  );
});
