import { textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { readScheme } from "../src/index.ts";
import { formatPrimerBed } from "../src/simulate/index.ts";
import { bed, spansOf } from "./scheme-files.ts";
import { makeWorld } from "./worlds.ts";

const read = (text, options) => readScheme("s", textSource(text, "scheme.txt"), options);
const span = (left, right) => ({ left, right });
const HEADER = "Amplicon_name\tPrimer_name\tLeft_or_right\tSequence\tPosition\n";
const PRIMERS = [
  ["v_2", "RIGHT", 700, 720, ""],
  ["v_1", "LEFT", 30, 50, ""],
  ["v_1", "LEFT", 40, 62, "alt"],
  ["v_1", "RIGHT", 400, 420, ""],
  ["v_2", "LEFT", 330, 350, ""],
  ["v_2", "LEFT", 330, 355, "alt"],
];
const EXPECTED = [
  { name: "v_1", left: 30, right: 420, leftPrimers: [span(30, 50), span(40, 62)], rightPrimers: [span(400, 420)] },
  { name: "v_2", left: 330, right: 720, leftPrimers: [span(330, 355)], rightPrimers: [span(700, 720)] },
];

test.each([
  ["a TSV", HEADER, (a, side, l, r) => `${a}\tp\t${side.toLowerCase()}\t${"A".repeat(r - l)}\t${l}`],
  ["a TSV without primer names", HEADER, (a, side, l, r) => `${a}\t\t${side}\t${"A".repeat(r - l)}\t${l}`],
  ["a CSV", HEADER.replaceAll("\t", ","), (a, side, l, r) => `${a},p,${side},${"a".repeat(r - l)},${l}\r`],
  ["five columns", "", (a, side, l, r, alt) => `ref\t${l}\t${r}\t${a}_${side}${alt && "_alt0"}\tpool_1`],
  [
    "backward right primers",
    "",
    (a, side, l, r) => `ref\t${side === "LEFT" ? `${l}\t${r}` : `${r}\t${l}`}\t${a}_${side}\t1`,
  ],
  ["six columns", "track name=x\n", (a, side, l, r, alt) => `ref\t${l}\t${r}\t${a}_${side}${alt && "_alt"}\t1\t+`],
  ["spaces", "", (a, side, l, r) => `ref  ${l} ${r} ${a}_${side} 1 +`],
  [
    "seven columns",
    "",
    (a, side, l, r, alt) => `ref\t${l}\t${r}\t${a}_${side}_${alt ? 2 : 1}\t1\t+\t${"C".repeat(r - l)}`,
  ],
  [
    "attributes and probes",
    "# artic-bed-version v3.0\nref\t90\t110\tv_1_PROBE_1\t1\t+\tAC\tpw=1\n",
    (a, side, l, r) => `ref\t${l}\t${r}\t${a}_${side}_1\t1\t+\t/5Phos/ACGT\tpw=1;gc=0.4`,
  ],
])("reads %s", async (_, header, format) => {
  expect((await read(header + PRIMERS.map((primer) => `${format(...primer)}\n`).join(""))).amplicons).toMatchObject(
    EXPECTED,
  );
});

test("reads the BED that the simulator writes", async () => {
  const { scheme, reference } = makeWorld(1);
  expect((await read(formatPrimerBed(scheme, reference))).amplicons).toMatchObject(scheme.amplicons);
});

const GOOD = "ref\t0\t20\ta_LEFT\nref\t300\t320\ta_RIGHT\n";
test.each([
  [`${HEADER}a\tp\tleft\tACGT\t0\na\tp\tup\tACGT\t9\n`, /line 3: Left_or_right .* "up"/],
  [`${HEADER}a\tp\tleft\tACGT\t-1\n`, /line 2: Position/],
  [`${HEADER}a\tp\tleft\t20\t1\n`, /line 2: Sequence/],
  [`${HEADER}a\tp\tleft\n`, /line 2: Sequence/],
  ["Amplicon_name\tSequence\tPosition\n", /no column "Left_or_right"/],
  [HEADER, /no primers/],
  [`${GOOD}ref\t5\t9\tb_LEFT\n`, /line 3: amplicon "b" has no right primer/],
  [`${GOOD}ref\t5\t9\tb\n`, /line 3: .*"b", does not say which side/],
  ["ref\t40\t600\tgyrB\t1\t+\n", /line 1: "gyrB" spans 560 bases/],
  [bed("a_LEFT 0", "a_RIGHT 300", "a_LEFT 500", "a_RIGHT 800"), /line 1: .*"a" lie in several places/],
  [bed("FW_0 0", "FW_3 250", "RW_3 300", "RW_7 600"), /line 1: .* 2 of the 4 primers have no partner/],
  [`${GOOD}ref\tx\t9\tb_LEFT\n`, /line 3: the start/],
  [`${GOOD}ref\t990\t1001\ta_RIGHT_2\n`, /line 3: the primer ends at 1001/],
])("refuses a bad scheme by its line: %#", async (text, message) => {
  await expect(read(text, { referenceLength: 1000 })).rejects.toThrow(message);
});

async function pairs(text) {
  const warnings = [];
  const scheme = await read(text, { onWarning: (message) => warnings.push(message) });
  return { spans: spansOf(scheme), warnings };
}

const TILES = ["0-400", "300-700", "600-1000"];
const tiled = (name) => [1, 2, 3].flatMap((n) => [`${name(n, 0)} ${300 * n - 300}`, `${name(n, 1)} ${300 * n + 80}`]);
const STANDARD = tiled((n, side) => `v_${n}_${side ? "RIGHT" : "LEFT"}`);

test.each([
  ["v_#_LEFT2", "v_#_RIGHT"],
  ["v_#_alt2_LEFT", "v_#_RIGHT"],
  ["v-#-Left", "v-#-Right"],
  ["v_#_F", "v_#_R"],
  ["v_#F", "v_#R"],
  ["T#.t1_FOR", "T#.t1_REV"],
  ["v#.forward", "v#.reverse"],
  ["v_#_out_L*", "v_#_out_R**"],
  ["v_F#", "v_R#"],
  ["v_LEFT_#", "v_RIGHT_#"],
  ["FW_#", "RW_#"],
  ["probe_region#_F", "probe_region#_R"],
  ["segment_L_#F", "segment_L_#R"],
  ["v_#_F_L452R", "v_#_R"],
  ["v_#A_LEFT_1", "v_#_RIGHT_1"],
  ["v_#-2_LEFT", "v_#_RIGHT"],
  ["2o0fvmwf_#_LEFT_1", "359ba5b8_#_RIGHT_1"],
  ["vL#F1A_#_LEFT_1", "vL#R1A_0#_RIGHT_1"],
])("pairs %s with %s, in any order and without a warning", async (...names) => {
  const rows = tiled((n, side) => names[side].replaceAll("#", n));
  expect(await pairs(bed(...rows.reverse()))).toEqual({ spans: TILES, warnings: [] });
});

test("takes the side from the strand if the name has none", async () => {
  const text = bed(...tiled((n, side) => `v${n}\t1\t${"+-"[side]}`));
  expect(await pairs(text)).toEqual({ spans: TILES, warnings: [] });
});

test.each(["", "."])("primers whose name is %j are paired by order, and not by their pool", async (name) => {
  for (const count of [2, 3]) {
    const rows = TILES.slice(0, count).flatMap((_, n) => [
      `ref\t${300 * n}\t${300 * n + 20}\t${name}\t1\t+\n`,
      `ref\t${300 * n + 380}\t${300 * n + 400}\t${name}\t1\t-\n`,
    ]);
    const warnings = [expect.stringContaining("on the next row")];
    expect(await pairs(rows.join(""))).toEqual({ spans: TILES.slice(0, count), warnings });
    expect((await read(rows.join(""))).amplicons[0].name).toBe("line_1+line_2");
  }
});

test("a probe whose name has a side but no partner is left out, with a warning", async () => {
  const warnings = [expect.stringMatching(/"v_1_probe_F".*taken for a probe/)];
  expect(await pairs(bed(...STANDARD, "v_1_probe_F 100", "v_2_F_probe 500"))).toEqual({ spans: TILES, warnings });
});

test("a spiked-in primer or pair joins the amplicon of its number, but a pair elsewhere does not", async () => {
  const text = bed(...STANDARD, "w_1_LEFT 5", "w_2_LEFT 290", "w_2_RIGHT 690", "w_3_LEFT 1500", "w_3_RIGHT 1880");
  expect(await pairs(text)).toEqual({ spans: ["0-400", "290-710", "600-1000", "1500-1900"], warnings: [] });
  expect((await read(text)).amplicons[0].leftPrimers).toEqual([span(0, 20), span(5, 25)]);
});

test("a second product under an amplicon's name is an amplicon of its own", async () => {
  const { spans } = await pairs(bed(...STANDARD, "v_1_LEFT_MISPRIME 2000", "v_1_RIGHT_MISPRIME 2200"));
  expect(spans).toEqual([...TILES, "2000-2220"]);
});

test.each([
  ["PB2_F1 0", "PB2_R1 380", "PB2_F2 300", "PB2_R2 680"],
  ["v_F1 0", "v_F1alt 5", "v_R1 380", "v_F2 300", "v_R2 680"],
])("two amplicons that overlap are not one with alternative primers: %s", async (...rows) => {
  expect(await pairs(bed(...rows))).toEqual({ spans: TILES.slice(0, 2), warnings: [] });
});

test("warns of two amplicons under one name", async () => {
  const { warnings } = await pairs(bed(...STANDARD).replaceAll("v_3", "v_2"));
  expect(warnings).toEqual([expect.stringMatching(/"v_2": those of one side lie far apart/)]);
});

test("a sequence's name may change its case", async () => {
  expect(await pairs(bed(...STANDARD).replace("ref", "REF"))).toEqual({ spans: TILES, warnings: [] });
});

test("a mistyped sequence's name is refused, because its primer would be lost", async () => {
  const text = bed(...STANDARD, "v_1_LEFT_alt 5").replace(/ref(?=\t5\t)/, "rfe");
  await expect(read(text)).rejects.toThrow(/line 7: "v_1_LEFT_alt" has no partner on "rfe"/);
});

test("numbers may restart on each sequence", async () => {
  const { amplicons } = await read(bed(...STANDARD) + bed(...STANDARD).replaceAll("ref", "other"));
  expect(amplicons.map(({ sequenceName, left }) => `${sequenceName} ${left}`).join()).toBe(
    "ref 0,ref 300,ref 600,other 0,other 300,other 600",
  );
});

test.each([
  ["joins the nearest amplicon", ["x_LEFT 250"], ["0-400", "250-700", "600-1000"], /"x_LEFT", so each joins/],
  ["never joins one that it points away from", ["x_LEFT 1100"], TILES, /"x_LEFT", .* left out/],
  ["does not join its number far away", ["w_1_RIGHT 5000"], TILES, /"w_1_RIGHT", .* left out/],
  [
    "makes an amplicon with another",
    ["x_LEFT 900", "y_RIGHT 1280", "v_9_LEFT 1200", "v_9_RIGHT 1580"],
    [...TILES, "900-1300", "1200-1600"],
    /"x_LEFT", "y_RIGHT", so each joins/,
  ],
])("a lone primer %s, with a warning", async (_, rows, spans, warning) => {
  expect(await pairs(bed(...STANDARD, ...rows))).toEqual({ spans, warnings: [expect.stringMatching(warning)] });
});

test("numbers that agree by chance give way to the order of the rows, with a warning", async () => {
  const text = bed("FW_0 0", "RW_20 380", "FW_20 300", "RW_33 680", "FW_41 600", "RW_48 980");
  expect(await pairs(text)).toEqual({ spans: TILES, warnings: [expect.stringContaining("on the next row")] });
});

test("warns of a pair that is much too far apart", async () => {
  const { warnings } = await pairs(bed(...STANDARD, "v_4_LEFT 900", "v_4_RIGHT 9000"));
  expect(warnings).toEqual([expect.stringContaining('check the primers of "v_4"')]);
});

test("reads an accession that a spreadsheet counted up as one sequence, with a warning", async () => {
  let accession = 100;
  const text = bed(...STANDARD).replaceAll("ref", () => `KX${accession++}`);
  expect(await pairs(text)).toEqual({ spans: TILES, warnings: [expect.stringContaining('"KX100"')] });
});

test.each(["GCTA", "TCGTCGGCAGCGTCAGATGTGTATAAGAGACAGCACCTTTAAACAAAATATAA"])(
  "coordinates outrank %s",
  async (bases) => {
    const { amplicons } = await read(bed(...STANDARD).replaceAll("\n", `\t1\t+\t${bases}\n`));
    expect(amplicons[0]).toMatchObject({ leftPrimers: [span(0, 20)], rightPrimers: [span(380, 400)] });
  },
);
