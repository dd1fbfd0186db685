import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errorCode } from "#testing";
import { MPOX, Nomenclature, RSV, SARS_COV_2 } from "../src/index.ts";

const KEY = { D: "C.5.5.5", C: "B.7.7.7", G: "XA.7.7.7", XA: ["C.1*", "A.2", "B.7.7.7.1"], XB: ["G.1", "C.4/5*"] };
const names = new Nomenclature(KEY, SARS_COV_2);

describe("spellings", () => {
  test.each([
    ["D.2", "B.7.7.7.5.5.5.2"],
    ["C.5.5.5", "B.7.7.7.5.5.5"],
    ["B.7.7.7", "B.7.7.7"],
    ["G.1", "XA.7.7.7.1"],
    ["C.1*", "B.7.7.7.1*"],
    ["XA", "XA"],
    ["", ""],
  ])("%s is %s", (short, long) => {
    expect([names.longerName(short), names.shorterName(long), names.coaxName(short)]).toEqual([long, short, short]);
  });

  test("a bare or half-used alias is coaxed to the proper name", () => {
    expect(["D", "C.5.5.5.2"].map((name) => names.coaxName(name))).toEqual(["C.5.5.5", "D.2"]);
    expect([names.equalsIgnoreAlias("D.2", "C.5.5.5.2"), names.equalsIgnoreAlias("C.1", "G.1")]).toEqual([true, false]);
  });

  test("partial compression", () => {
    const options = [{}, { upTo: 1 }, { upTo: 9 }, { acceptedAliases: ["D"] }];
    expect(options.map((each) => names.partialCompress("D.2", each))).toEqual([
      "B.7.7.7.5.5.5.2",
      "C.5.5.5.2",
      "D.2",
      "D.2",
    ]);
  });

  test("leniency takes names as tables have them", () => {
    const cells = [" d.2\u00a0", "*D.2", "D.2*", "D.2.*", "D.2 (consensus call)"];
    expect(new Set(cells.map((cell) => names.coaxName(cell, { lenient: true })))).toEqual(new Set(["D.2"]));
    expect(names.coaxName("B.7.7.7.9.9.9.9", { lenient: true })).toBe("C.9.9.9.9");
    expect(() => names.coaxName("*", { lenient: true })).toThrow(/not a lineage name/);
  });

  test.each([
    ["ZZ.1", "HAPLOKIT_UNKNOWN_ALIAS"],
    ["F.1", "HAPLOKIT_WITHDRAWN_ALIAS"],
    ["B.9.9.9.9", "HAPLOKIT_NO_ALIAS"],
    ["B..1", "HAPLOKIT_INVALID_LINEAGE"],
    ["B.1.", "HAPLOKIT_INVALID_LINEAGE"],
    ["OMICRON", "HAPLOKIT_INVALID_LINEAGE"],
    ["XZZ", "HAPLOKIT_UNKNOWN_ALIAS"],
    ["B1", "HAPLOKIT_INVALID_LINEAGE"],
    ["c.1", "HAPLOKIT_INVALID_LINEAGE"],
    ["__proto__", "HAPLOKIT_INVALID_LINEAGE"],
    [`B${".1".repeat(600)}`, "HAPLOKIT_TOO_LARGE"],
  ])("refusal %#", async (name, code) => {
    expect(await errorCode(() => names.shorterName(name))).toBe(code);
  });

  test("what a name says of itself", () => {
    const all = ["", "B", "C", "C.1", "ZZ.1.2.3", "B.1.2.3.4", "XA", "XA.1", "G.1*", "X-ray"];
    expect(all.filter((name) => names.isValidName(name))).toEqual(["", "B", "C.1", "ZZ.1.2.3", "XA", "XA.1"]);
    expect(all.filter((name) => names.isSpecial(name))).toEqual(["B", "XA"]);
    expect(["XA.1", "G.1"].map((name) => names.isHybrid(name))).toEqual([true, false]);
    expect(["B", "D.2", "B.1.2*"].map((name) => names.numSublevels(name))).toEqual([0, 1, 2]);
  });
});

describe("ancestry", () => {
  test("parents are proper names, without stars or repeats", () => {
    const parents = ["XA", "XB", "D.2", "B", ""].map((name) => names.allParents(name));
    expect(parents).toEqual([["C.1", "A.2"], ["G.1", "C.4", "C.5"], ["C.5.5.5"], [""], []]);
  });

  test("a history runs through first parents, or stops at the recombinant", () => {
    expect(names.getHistory("XA.7")).toEqual(["", "B", "B.7", "B.7.7", "B.7.7.7", "B.7.7.7.1", "XA", "XA.7"]);
    expect(names.getHistory("XB.3", { stopAtHybrid: true })).toEqual(["XB", "XB.3"]);
    expect(names.getHistory("A.1", { stopAtHybrid: true })).toEqual(["", "A", "A.1"]);
  });
});

describe("other schemes", () => {
  test("mpox has two sublevels", () => {
    const mpox = new Nomenclature({ B: "A.4.4", C: "B.2.2" }, MPOX);
    expect([mpox.shorterName("A.4.4.2.2.1"), mpox.isValidName("A.1.1.1")]).toEqual(["C.1", false]);
  });

  test("RSV's aliases pile up, and one may rename its own lineage", async () => {
    const rsv = new Nomenclature({ B: "", K: "B.8", L: "B.K.2.2.2" }, RSV);
    const long = ["B.8", "B.8.2.2.2", "B.8.2.2.2.1"];
    const short = ["B.K", "B.K.2.2.2", "B.K.L.1"];
    expect(long.map((name) => rsv.shorterName(name))).toEqual(short);
    expect(short.map((name) => rsv.longerName(name))).toEqual(long);
    expect(short.map((name) => rsv.allParents(name))).toEqual([["B"], ["B.K.2.2"], ["B.K.2.2.2"]]);
    expect(await errorCode(() => rsv.longerName("A.K.1"))).toBe("HAPLOKIT_UNKNOWN_ALIAS");
  });

  test("an alias that comes before the sublevels run out is still used", () => {
    const early = new Nomenclature({ A: "", B: "A.4" });
    expect([early.coaxName("A.4.1"), early.coaxName("A.4"), early.allParents("A.4.1.2")]).toEqual([
      "B.1",
      "A.4",
      ["B.1"],
    ]);
  });

  test("rules that cannot work are refused", async () => {
    for (const rules of [{ maxSublevels: 0 }, { separator: "A" }, { special: ["a"] }]) {
      expect(await errorCode(() => new Nomenclature({ A: "" }, rules))).toBe("HAPLOKIT_INVALID_OPTION");
    }
  });

  test("agrees with names that were given out one by one, under any rules", () => {
    const scheme = fc.tuple(
      fc.integer({ min: 1, max: 4 }),
      fc.constantFrom(".", "-", "_"),
      fc.array(fc.nat(2), { maxLength: 60, size: "max" }),
    );
    fc.assert(
      fc.property(scheme, ([maxSublevels, separator, steps]) => {
        const key = { A: "" };
        const lineages = [{ name: "A", long: "A", parent: "" }];
        for (const [i, back] of steps.entries()) {
          const parent = lineages.at(-1 - (back % lineages.length));
          if (!parent.stem && parent.name.split(separator).length > maxSublevels) {
            parent.stem = `Q${String.fromCharCode(65 + (i % 26), 65 + i / 26)}`;
            key[parent.stem] = i % 2 ? parent.name : parent.long;
          }
          const level = separator + (i + 1);
          lineages.push({ name: (parent.stem ?? parent.name) + level, long: parent.long + level, parent: parent.name });
        }
        const made = new Nomenclature(Object.fromEntries(Object.entries(key).reverse()), { maxSublevels, separator });
        const answers = lineages.map(({ name, long }) => [
          made.shorterName(long),
          made.longerName(name),
          ...made.allParents(name),
        ]);
        expect(answers).toEqual(lineages.map(({ name, long, parent }) => [name, long, parent]));
      }),
    );
  });
});

test("zeros that pad a number for sorting do not make another lineage", () => {
  const coaxed = ["C.01", "B.007.07.7.10", "A.100"].map((name) => names.coaxName(name, { lenient: true }));
  expect(coaxed).toEqual(["C.1", "C.10", "A.100"]);
});

test("more names than are remembered get the same answers", () => {
  const fresh = new Nomenclature(KEY, SARS_COV_2);
  const numbers = Array.from({ length: 70_000 }, (_, i) => i % 40_000);
  expect(numbers.filter((n) => fresh.longerName(`C.${n}`) !== `B.7.7.7.${n}`)).toEqual([]);
});
