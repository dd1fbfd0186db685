import { existsSync, mkdirSync, readdirSync, readFileSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { scratchFolder } from "#testing";
import { lockFolder } from "../src/node/folder-lock.ts";
import { findSpikeinSamples, runSpikein } from "../src/node/index.ts";
import { panel, simulate } from "./kit.ts";

const [reads] = simulate({ pairs: 40 });

function lab(files = {}) {
  const folder = scratchFolder({ "a.fastq": reads, "empty.fq": "", "bad.fastq": `${reads}@cut\nAC`, ...files });
  const at = (name) => path.join(folder, name);
  return {
    at,
    text: (name) => readFileSync(at(name), "utf8"),
    run: (names, options = {}, output = "out") =>
      runSpikein(
        panel,
        names.map((name) => [at(name)]),
        at(output),
        { IS: 300, CC: 300, ...options },
      ),
  };
}

test("a folder's samples are paired by _R1 and _R2, in order of name", async () => {
  const names = ["b_R1.fq", "a_R1_R2.fastq.gz", "a_R1_R1.fastq.gz", "c_R2.fq", "notes.txt", "._b_R1.fq"];
  const samples = await findSpikeinSamples(scratchFolder(Object.fromEntries(names.map((name) => [name, ""]))));
  expect(samples.map((files) => files.map((file) => path.basename(file)))).toEqual([
    [names[2], names[1]],
    [names[0]],
    [names[3]],
  ]);
});

test("rows are appended to a sheet that a user has edited, whose bytes stay", async () => {
  const { at, text, run } = lab();
  await run(["a.fastq"]);
  const [header, row] = text("out/snaq.csv").split("\n");
  const edited = `\ufeffNote,${header.toLowerCase()}\r\n"seen, fine",${row.replace(/[^,]*$/, "NA")}`;
  writeFileSync(at("out/snaq.csv"), edited);
  await run(["empty.fq"]);
  expect(text("out/snaq.csv").slice(0, edited.length + 3)).toBe(`${edited}\r\n,`);
  expect(JSON.parse(text("out/snaq.json"))).toMatchObject({
    schemaVersion: [1, 0],
    samples: [{ Note: "seen, fine", "Mean_CC_Duplication_Rate-Amp002": 0 }, { FASTQ_File_Name: at("empty.fq") }],
  });
  expect(gunzipSync(readFileSync(at("out/empty.fastq.gz")))).toHaveLength(0);
  await run(["a.fastq"], { append: false });
  expect(JSON.parse(text("out/snaq.json")).samples).toHaveLength(1);
});

test("runs that end together lose no row, and a killed run's lock does not stop them", async () => {
  const names = ["1.fq", "2.fq", "3.fq", "4.fq"];
  const { at, text, run } = lab(Object.fromEntries(names.map((name) => [name, ""])));
  await Promise.all(names.map((name) => run([name])));
  mkdirSync(at("out/.snaq.lock"));
  utimesSync(at("out/.snaq.lock"), 0, 0);
  await run(["empty.fq"]);
  expect(JSON.parse(text("out/snaq.json")).samples).toHaveLength(5);
});

test("a lock is given longer beside a large table", async () => {
  const folder = scratchFolder({ "snaq.csv": "" });
  const [lock, table] = [".snaq.lock", "snaq.csv"].map((name) => path.join(folder, name));
  const twoMinutesAgo = Date.now() / 1000 - 120;
  mkdirSync(lock);
  utimesSync(lock, twoMinutesAgo, twoMinutesAgo);
  truncateSync(table, 30e6);
  await expect(lockFolder(folder, AbortSignal.timeout(100))).rejects.toMatchObject({ code: "HAPLOKIT_ABORTED" });
  truncateSync(table, 0);
  (await lockFolder(folder))();
  expect(existsSync(lock)).toBe(false);
});

test.each([
  ["another panel's", (csv) => csv.replace("NR006", "NR007"), 'no column "NR006"'],
  ["one with semicolons", (csv) => csv.replaceAll(",", ";"), "semicolons, not commas"],
  ["one with tabs", (csv) => csv.replaceAll(",", "\t"), "tabs, not commas"],
  ["one in UTF-16", (csv) => Buffer.from(csv, "utf16le").toString(), "saved as UTF-16"],
  ["one cut short", (csv) => csv.slice(0, -30), "line 2"],
])("%s CSV is refused and left as it is", async (_, change, message) => {
  const { at, text, run } = lab();
  await run(["a.fastq"]);
  const changed = change(text("out/snaq.csv"));
  writeFileSync(at("out/snaq.csv"), changed);
  await expect(run(["empty.fq"])).rejects.toThrow(message);
  expect([text("out/snaq.csv"), readdirSync(at("out"))]).toEqual([changed, ["a.fastq.gz", "snaq.csv", "snaq.json"]]);
});

test("rows are appended with the table's own line ends, and never in a second encoding", async () => {
  const { at, text, run } = lab({ "ü.fq": "" });
  await run(["ü.fq"]);
  const legacy = Buffer.from(text("out/snaq.csv").replaceAll("\n", "\r"), "latin1");
  writeFileSync(at("out/snaq.csv"), legacy);
  await expect(run(["ü.fq"])).rejects.toThrow("no longer UTF-8");
  await run(["empty.fq"]);
  expect(text("out/snaq.csv").match(/[\r\n]/g)).toEqual(["\r", "\r", "\r"]);
  truncateSync(at("out/snaq.csv"), 30_000_001);
  await expect(run(["empty.fq"])).rejects.toThrow("limit of 30 MB");
});

test("one bad sample writes nothing, and raw reads are never overwritten", async () => {
  const { at, run } = lab({ "a.fastq.gz": gzipSync(reads) });
  await expect(run(["a.fastq", "bad.fastq"])).rejects.toThrow("bad.fastq");
  expect(existsSync(at("out"))).toBe(false);
  for (const name of ["a.fastq", "a.fastq.gz"]) await expect(run([name], {}, ".")).rejects.toThrow("also an input");
});

test("a file in place of the output folder is named", async () => {
  await expect(lab().run(["a.fastq"], {}, "empty.fq")).rejects.toThrow(
    "empty.fq: cannot write: a file of this name is in the way",
  );
});
