import { test } from "vitest";
import { fuzz, textOf } from "#testing";
import { parseNomenclature, RSV, SARS_COV_2 } from "../src/index.ts";

const WORDS = ["A", "C", "XA", "D.1", ".1", "/5", "*", '"C":"A.1",', '["XA"]', '""'];

test.each([
  ["Pango", SARS_COV_2, { A: "", C: "B.7.7.7", D: "C.1.1.1", XA: ["D.1*", "A.4/5"], E: "XA.1.2.3" }],
  ["RSV", RSV, { B: "", D: "B.5", E: "B.D.4.1.1" }],
])("a damaged %s key gives names that agree with each other, or one of our errors", (_, rules, key) =>
  fuzz(
    [JSON.stringify(key), JSON.stringify(key, null, 2)],
    (bytes) => {
      const names = parseNomenclature(textOf(bytes), rules);
      for (const alias of Object.keys(JSON.parse(textOf(bytes)))) {
        for (const step of names.getHistory(`${alias}.1`)) {
          names.allParents(step);
          names.partialCompress(step, { upTo: 1 });
          const proper = names.coaxName(step, { lenient: true });
          if (names.longerName(proper) !== step) throw new Error(`${step} comes back as ${proper}`);
        }
      }
    },
    { words: WORDS },
  ),
);
