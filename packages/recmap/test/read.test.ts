import { MemorySink, textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { savedForms, savedTableForms } from "#testing";
import { readRecMap, readSeqlens, writeRecMap } from "../src/index.ts";
import { MAP_FORMATS } from "../src/internal.ts";

const RATES = [1.5, 0.25, 4, 2.5, 0.5, 3, 1.25, 6, 0.75, 2, 0];
const ROWS = RATES.map((rate, i) => {
  const [position, end] = [1e6 * (i + 1), 1e6 * (i + 2)];
  return { position, end, rate, cM: RATES.slice(0, i).reduce((a, b) => a + b, 0) };
});
const LAYOUTS = {
  hapmap: ["Chromosome Position(bp) Rate(cM/Mb) Map(cM)", (r) => `chr7 ${r.position} ${r.rate} ${r.cM}`],
  impute: ["position COMBINED_rate.cM.Mb. Genetic_Map.cM.", (r) => `${r.position} ${r.rate} ${r.cM}`],
  gmap: ["pos chr cM", (r) => `${r.position} 7 ${r.cM}`],
  plink: ["chr id cM bp", (r) => `7 ${r.position} ${r.cM} ${r.position}`],
  rfmix: ["chm pos pos_cm", (r) => `7 ${r.position} ${r.cM}`],
  bed: ["Chr Begin End cMperMb cM", (r) => `chr7 ${r.position} ${r.end} ${r.rate} 0`],
  pyrho: ["start end rate", (r) => `${r.position} ${r.end} ${r.rate}e-8`],
};
const body = (row) => `${ROWS.map(row).join("\n")}\n`;
const whole = (format) => `${LAYOUTS[format][0]}\n${body(LAYOUTS[format][1])}`;
const HAPMAP = whole("hapmap");

const read = (text, options) => readRecMap(textSource(text, "maps/pop-chr7.txt"), options);
const expectTheMap = (map) =>
  expect([...map.interpolateMapPositions("chr7", [1e6, 3.5e6, 2e7])]).toEqual(
    [0, 0.0375, 0.2175].map((m) => expect.closeTo(m, 10)),
  );

async function warningsOf(text, options) {
  const warnings = [];
  const map = await read(text, { ...options, onWarning: (message) => warnings.push(message) });
  return { map, warnings: warnings.join("\n") };
}

test.each(MAP_FORMATS)("%s is recognised with and without its header", async (format) => {
  for (const text of [whole(format), body(LAYOUTS[format][1])]) {
    const { map, warnings } = await warningsOf(text);
    expect([map.files[0].format, warnings]).toEqual([format, ""]);
    expectTheMap(map);
  }
});

test.each([
  ["three columns of rates", body((r) => `Chr7 ${r.position} ${r.rate}`)],
  ["a title, comments, blank lines and CR", `Map 2\n\n${HAPMAP.replace("\n", "\n# note\n\n")}`.replaceAll("\n", "\r")],
  ["semicolons and decimal commas", HAPMAP.replaceAll(" ", ";").replaceAll(".", ",")],
  ["intervals in cM/Mb and no chromosome", `start end cM/Mb\n${body((r) => `${r.position} ${r.end} ${r.rate}`)}`],
  ["quoted CSV", HAPMAP.replace(/\S+/g, '"$&"').replaceAll(" ", ",")],
  ["spaces inside the units", HAPMAP.replaceAll(" ", "\t").replaceAll("cM", "C M")],
  ["spaces in the names", HAPMAP.replaceAll("(", " (")],
  ["columns in another order", `cM\tnote\tPosition\tchrom\n${body((r) => `${r.cM}\tsee below\t${r.position}\t7`)}`],
  [
    "R's row names",
    `"chr" "pos" "rate"\n${body((r) => `"${r.position / 1e6}" "7" ${r.position / 1e6}e+06 ${r.rate}`)}`,
  ],
  ["thousands separators", `chr\tpos\trate\n${body((r) => `7\t${r.position.toLocaleString("en")}\t${r.rate}`)}`],
])("a map with %s gives the clean result", async (_, text) => {
  expectTheMap(await read(text));
});

test.each(MAP_FORMATS)("%s is read as people save it", async (format) => {
  const [, row] = LAYOUTS[format];
  const forms = [...savedTableForms(whole(format).replaceAll(" ", "\t")), ...savedForms(`# Köln\n${body(row)}`)];
  for (const [form, bytes] of forms) {
    const map = await readRecMap(bytes, { name: `chr7 with ${form}` });
    expect([form, map.get("7").totalMorgans]).toEqual([form, expect.closeTo(0.2175, 10)]);
  }
});

test.each(savedTableForms("name,length\nKöln,16571\nX,5000000\n"))("sequence lengths with %s", async (_, bytes) => {
  expect(Object.fromEntries(await readSeqlens(bytes))).toEqual({ Köln: 16571, X: 5e6 });
});

test.each(["hapmap", "gmap", "bed"])("%s files that were joined may repeat their header", async (format) => {
  const other = whole(format).replaceAll("chr7", "chr8").replaceAll(" 7 ", " 8 ");
  const map = await read(whole(format) + other);
  expect([map.chromosomes.length, map.get("8").totalMorgans]).toEqual([2, expect.closeTo(0.2175, 10)]);
});

test("an ambiguous map names the option, and either option settles it", async () => {
  const text = "1 1000000 1\n1 2000000 3\n";
  await expect(read(text)).rejects.toThrow(/could be hapmap \(chromosome, position, cM\/Mb\) or rfmix .*`format`/);
  await expect(read("1000000 1 0\n2000000 1 1\n")).rejects.toThrow(/could be impute .* or gmap/);
  expect((await read(text, { format: "hapmap" })).get().totalMorgans).toBeCloseTo(0.01);
  expect((await read(text, { column: "map" })).get().totalMorgans).toBeCloseTo(0.03);
});

test("windows given in place of a HapMap file are refused", async () => {
  await expect(read("chr1 0 5000\nchr1 5000 9000\n", { format: "hapmap" })).rejects.toThrow(/holds intervals/);
});

test("doubts are warned of", async () => {
  const warned = async (...args) => (await warningsOf(...args)).warnings;
  expect(await warned(body(LAYOUTS.rfmix[1]), { format: "hapmap" })).toMatch(
    /read as hapmap, as asked, but looks like rfmix/,
  );
  expect(await warned(body((r) => `7 ${r.position} ${r.rate} 0`))).toMatch(
    /add up to 21.75 cM and the cM column spans 0.*`column`/,
  );
  expect(await warned(HAPMAP, { seqlens: { chr8: 5 } })).toMatch(/lengths lack "chr7"/);
  expect(await warned("chr pos cM\n1 5 0.1\n1 5 0.2\n")).toMatch(/line 3: the position 5 repeats/);
});

test("rates that stand a row late give way to the cM, unless they are asked for", async () => {
  const text = body((r, i) => `7 ${r.position} ${RATES[i - 1] ?? 0} ${r.cM}`);
  const { map, warnings } = await warningsOf(text);
  expectTheMap(map);
  expect(warnings).toMatch(/so the cM were used/);
  expect((await read(text, { column: "rate" })).interpolateMapPosition("7", 2e6)).toBe(0);
});

test("several files make one genome, named by their rows, their names or the option", async () => {
  const files = [textSource(HAPMAP, "a"), textSource(whole("impute"), "CEU_chrX.txt")];
  const seqlens = await readSeqlens(textSource("7\t20000000\t4\t60\t61\nX\t30000000\t9\t60\t61\n"));
  const map = await readRecMap(files, { seqlens });
  expect([...map].map(([name, rates]) => [name, rates.sequenceLength])).toEqual([
    ["chr7", 2e7],
    ["chrX", 3e7],
  ]);
  await expect(readRecMap(files, { chrom: ["", "chr7"] })).rejects.toThrow(/"chr7" is also in a/);
  await expect(readRecMap(textSource(whole("pyrho")))).rejects.toThrow(/`chrom`/);
});

test.each([
  ["chr pos rate\n1 5 1\n\n1 4 1\n", /chr7.txt, line 4: the positions are not sorted: 4 follows 5/],
  ["chr pos rate\n1 5 -1\n", /line 2: the rate -1 is negative/],
  ["chr pos rate\n1 5 NA\n", /line 2: the rate "NA" is not a finite number/],
  ["chr pos rate\n1 5.5 1\n", /line 2: the position "5.5" is not a whole number/],
  ["chr pos rate\n1 999.000 1\n", /line 2: .* may have decimals or thousands/],
  ["chr pos rate\n1 5 0.5\n1 6 1,5\n", /line 3: the rate "1,5"/],
  ["chr pos rate\n1 5 1\n1 30000001 1\n", /line 3: the marker at 30000001 lies beyond the length of 1/],
  ["chr pos cM\n1 5 2\n1 6 1\n", /line 3: the map position decreases/],
  ["chr Position(Mb) cM\n1 5 2\n", /"Position\(Mb\)" is in other units/],
  ["1 5000 7000 1\n1 6000 8000 1\n", /line 2: the intervals overlap/],
  ["1 7000 5000 1\n", /line 1: .* ends before it starts/],
  [HAPMAP.replaceAll(" ", "\t").replace("\t4\t", "\t\t"), /line 4: the row has an empty cell/],
  [HAPMAP.replace("chr7 1000000", "chr7 oops"), /line 2: the position "oops"/],
  [`${HAPMAP}Total 5 5 5\n`, /line 13: this row is a total/],
  ["chr pos rate\n", /has no markers/],
  ["chr1 0 5000\nchr1 5000 9000\n", /does not look like a genetic map/],
])("fault %# names its place and cause", async (text, message) => {
  await expect(read(text, { seqlens: { 1: 3e7 } })).rejects.toThrow(message);
});

test("sequence lengths take a header, and refuse what is no length", async () => {
  const lengths = (text) => readSeqlens(textSource(text));
  expect([...(await lengths('size,chrom\n"16,571",M\n'))]).toEqual([["M", 16571]]);
  await expect(lengths("chrom\tlength\na\tNA\nb\t5\n")).rejects.toThrow(/line 2: the length "NA"/);
  await expect(lengths("a\t4\na\t5\n")).rejects.toThrow(/line 2: "a" has two lengths/);
});

test("every written format reads back as the same map, rising before and after its markers or not", async () => {
  const seqlens = { 7: 2e7 };
  const positions = [0, 5e5, 3.5e6, 1.5e7, 2e7];
  for (const text of [
    HAPMAP,
    body((r) => `7 ${r.position} ${r.cM + 1}`),
    body((r) => `7 ${r.position} ${r.rate + 1}`),
  ]) {
    const map = await read(text, { seqlens });
    const expected = [...map.interpolateMapPositions("7", positions)].map((morgans) => expect.closeTo(morgans, 9));
    for (const [format, column] of [["hapmap", "rate"], ["hapmap", "map"], ["bed"], ["plink"]]) {
      const sink = new MemorySink();
      await writeRecMap(map, sink, { format });
      const again = await readRecMap(sink.bytes(), { seqlens, column });
      expect([again.files[0].format, ...again.interpolateMapPositions("7", positions)]).toEqual([format, ...expected]);
    }
  }
});

test.each([
  "chrom pos rate_per_bp\n7 1000 1e-8\n7 2000 0\n",
  "chrom start end rate(cM/kb)\n7 1000 2000 0.001\n",
  "start end cM/bp\n1000 2000 1e-6\n",
  "chrom pos Rate(M/Mb)\n7 1000 0.01\n",
  "chrom pos Genetic_Map(M)\n7 1000 0.01\n",
  "chrom pos Map(M)\n7 1000 0.01\n",
])("a column in other units is refused: %j", async (text) => {
  await expect(read(text)).rejects.toMatchObject({ code: "HAPLOKIT_RECMAP_UNITS" });
});

test("pyrho's rates may say that they are per base", async () => {
  expectTheMap(await read(`start end rate_per_bp\n${body(LAYOUTS.pyrho[1])}`));
});

test("a chromosome that contradicts the file's name gets a warning", async () => {
  const warnings = [];
  for (const chrom of ["7", "8"]) await read(whole("impute"), { chrom, onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringMatching(/"8", as asked, but its name says chr7/)]);
});

test.each(["arm 2, left", "2,left", "a; b"])("tabs part a map whose chromosome is %j", async (chrom) => {
  const rows = body((r) => `${chrom}\t${r.position}\t${r.rate}`);
  for (const text of [rows, `chr\tpos\trate\n${rows}`]) expect((await read(text)).chromosomes).toEqual([chrom]);
});

test("tabs after commas are padding", async () => {
  expectTheMap(await read(HAPMAP.replaceAll(" ", ",\t")));
});
