import { Random } from "@haplokit/core";
import { textSource } from "@haplokit/io";
import { describe, expect, test } from "vitest";
import { readScheme } from "../src/index.ts";
import { placeScheme } from "../src/schemes/place-scheme.ts";
import { formatPrimerBed, randomBases } from "../src/simulate/index.ts";
import { bed, spansOf } from "./scheme-files.ts";
import { makeWorld } from "./worlds.ts";

const sequenceOf = (name, length = 1500) => ({ name, sequence: randomBases(length, new Random(length)) });

/** Also checks that placing the scheme again changes nothing, and warns of nothing. */
async function place(text, ...references) {
  const [warnings, again] = [[], []];
  const scheme = placeScheme(await readScheme("s", textSource(text, "p.bed")), references, (each) =>
    warnings.push(each),
  );
  expect([placeScheme(scheme, references, (each) => again.push(each)), again]).toEqual([scheme, []]);
  return { ...scheme, warnings, names: scheme.amplicons.map(({ sequenceName }) => sequenceName) };
}

describe("a sequence's name", () => {
  const on = (...names) => names.map((name) => bed("a_LEFT 0", "a_RIGHT 380").replaceAll("ref", name)).join("");

  test.each([
    ["follows the reference's order", ["b", "a"], ["a", "b"], ["a", "b"], []],
    ["may differ from the only one", ["KX1"], ["a"], ["a"], [/made for "KX1", and is used on "a"/]],
    ["may lack its version", ["a", "b"], ["a.1", "b"], ["a.1", "b"], [/made for "a", and is used on "a.1"/]],
    ["may be missing from the reference", ["a", "b"], ["b"], ["b"], [/lacks "a"/]],
    ["may be missing from the scheme", ["b"], ["a", "b"], ["b"], [/no primers on "a"/]],
  ])("%s", async (_, inBed, inReference, names, warnings) => {
    expect(await place(on(...inBed), ...inReference.map((name) => sequenceOf(name)))).toMatchObject({
      names,
      warnings: warnings.map((each) => expect.stringMatching(each)),
    });
  });

  test("is not guessed among several", async () => {
    const [a, c] = [sequenceOf("a"), sequenceOf("c")];
    await expect(place(on("a", "b"), a, c)).rejects.toThrow(/p.bed: the primers are on "b", but the reference has "c"/);
    await expect(place(on("a", "b"), c)).rejects.toThrow(/on "a", "b"/);
    const tsv = "Amplicon_name,Left_or_right,Sequence,Position\na,left,ACGT,0\na,right,ACGT,99\n";
    await expect(place(tsv, a, c)).rejects.toThrow(/names no sequence/);
  });
});

describe("a primer's sequence", () => {
  const { scheme, reference } = makeWorld(1);
  const text = formatPrimerBed(scheme, reference);
  const other = sequenceOf(reference.name, 4001);

  test("may have an adapter", async () => {
    const tailed = text.replace(/\w+$/gm, "TCGTCGGCAGCGTCAGATGTGTATAAGAGACAG$&");
    expect(await place(tailed, reference)).toMatchObject({ amplicons: scheme.amplicons, warnings: [] });
  });

  test("that matches nothing is a warning, or a refusal if the name differs too", async () => {
    expect((await place(text, other)).warnings).toEqual([expect.stringMatching(/line 1, .* does not match "toy"/)]);
    await expect(place(text, { ...other, name: "x" })).rejects.toThrow(/made for "toy", .* does not match "x"/);
  });

  test("mends starts that count from 1", async () => {
    const fromOne = text.replace(/^(toy\t)(\d+)/gm, (_, name, start) => name + (Number(start) + 1));
    expect(await place(fromOne, reference)).toMatchObject({
      amplicons: scheme.amplicons,
      warnings: [expect.stringContaining("reaches beyond its coordinates")],
    });
  });
});

describe("the end of a sequence", () => {
  const reference = sequenceOf("ref");
  const TILES = ["v_1_LEFT 100", "v_1_RIGHT 580", "v_2_LEFT 500", "v_2_RIGHT 980", "v_3_LEFT 900", "v_3_RIGHT 1380"];
  const last = async (...rows) => (await place(bed(...TILES, ...rows), reference)).amplicons.at(-1);

  test.each([
    ["an amplicon", ["v_4_LEFT 1300", "v_4_RIGHT 180"], [1300, 200], [1300], [180]],
    ["a left primer", ["v_4_LEFT 1490 10", "v_4_RIGHT 380"], [1490, 400], [1490], [380]],
    ["a left primer that is unrolled", ["v_4_LEFT 1490", "v_4_RIGHT 380"], [1490, 400], [1490], [380]],
    ["a right primer", ["v_4_LEFT 1100", "v_4_RIGHT 1490 10"], [1100, 1510], [1100], [1490]],
    ["the left primers", ["v_4_LEFT 1470", "v_4_LEFT_alt 5", "v_4_RIGHT 380"], [1470, 400], [1470, 1505], [380]],
    ["the right primers", ["v_4_LEFT 1100", "v_4_RIGHT 1470", "v_4_RIGHT_alt 5"], [1100, 1525], [1100], [1470, 1505]],
  ])("%s may cross the origin", async (_, rows, [left, right], lefts, rights) => {
    const primers = (starts) => starts.map((start) => ({ left: start, right: start + 20 }));
    expect(await last(...rows)).toMatchObject({
      left,
      right,
      leftPrimers: primers(lefts),
      rightPrimers: primers(rights),
    });
  });

  test("primers that stand back to back copy the whole circle", async () => {
    expect(spansOf(await place(bed("P_F 820", "P_R 805"), reference))).toEqual(["820-2325"]);
  });

  test("two amplicons may make a circle", async () => {
    const text = bed("v_1_LEFT 50", "v_1_RIGHT 880", "v_2_LEFT 800", "v_2_RIGHT 130");
    expect(spansOf(await place(text, reference))).toEqual(["50-900", "800-150"]);
  });

  test.each([
    ["in a long genome", 30_000, [...TILES, "v_4_LEFT 1780", "v_4_RIGHT 1300"], 7],
    ["in a short one", 1500, ["v_1_LEFT 20", "v_1_RIGHT 780", "v_2_LEFT 1460", "v_2_RIGHT 700"], 3],
    ["at a segment's ends", 1500, [...TILES, "v_4_LEFT 1480", "v_4_RIGHT 0"], 7],
    ["in every amplicon", 1500, ["v_1_LEFT 780", "v_1_RIGHT 20", "v_2_LEFT 1460", "v_2_RIGHT 700"], 1],
  ])("swapped labels %s are no circle", async (_, length, rows, line) => {
    await expect(place(bed(...rows), sequenceOf("ref", length))).rejects.toThrow(`p.bed, line ${line}: a left primer`);
  });

  test("of a linear genome cuts a primer, with a warning", async () => {
    const placed = await place(bed(...TILES, "v_4_LEFT 1100", "v_4_RIGHT 1490"), reference);
    expect([spansOf(placed).at(-1), placed.warnings]).toEqual([
      "1100-1500",
      [expect.stringMatching(/line 8 runs past/)],
    ]);
  });

  test("has no primer beyond it", async () => {
    await expect(last("v_4_LEFT 1300", "v_4_RIGHT 1500")).rejects.toThrow(/p.bed, line 8: .* has 1500 bases/);
    const { scheme } = makeWorld(1);
    expect(() => placeScheme(scheme, [sequenceOf("toy", 3900)])).toThrow(/scheme "true": .* has 3900 bases/);
  });
});
