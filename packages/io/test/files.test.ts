import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { errorCode, scratchFolder } from "#testing";
import { readText, writeText } from "../src/index.ts";
import { fileSource, writeFiles } from "../src/node/index.ts";

const write = (file, text, inputs = []) =>
  writeFiles({ inputs }, async (outputs) => writeText(await outputs.open(file), text));

test("files appear only when all the work is done, compressed as their names say", async () => {
  const folder = scratchFolder();
  await writeFiles({}, async (outputs) => {
    await writeText(await outputs.open(path.join(folder, "a.txt.gz")), "hello");
    await outputs.open(path.join(folder, "empty.gz"));
    expect(fs.readdirSync(folder).filter((name) => !name.endsWith(".partial"))).toEqual([]);
  });
  expect(fs.readdirSync(folder).sort()).toEqual(["a.txt.gz", "empty.gz"]);
  expect(gunzipSync(fs.readFileSync(path.join(folder, "empty.gz")))).toHaveLength(0);
  expect(await readText(fileSource(path.join(folder, "a.txt.gz")))).toBe("hello");
});

test("a failure leaves no new file and keeps the old one", async () => {
  const folder = scratchFolder({ old: "precious" });
  const failing = writeFiles({}, async (outputs) => {
    for (const name of ["old", "new"]) await writeText(await outputs.open(path.join(folder, name)), "half");
    throw new Error("midway");
  });
  await expect(failing).rejects.toThrow("midway");
  expect(fs.readdirSync(folder)).toEqual(["old"]);
  expect(fs.readFileSync(path.join(folder, "old"), "utf8")).toBe("precious");
});

test("an output that is an input under any name, or another output, is refused", async () => {
  const folder = scratchFolder({ in: "data" });
  const at = (name) => path.join(folder, name);
  fs.symlinkSync("in", at("soft"));
  fs.linkSync(at("in"), at("hard"));
  for (const name of ["in", "soft", "hard"]) {
    expect(await errorCode(() => write(at(name), "x", [at("in")]))).toBe("HAPLOKIT_OUTPUT_IS_INPUT");
  }
  const twice = () => writeFiles({}, (outputs) => outputs.open(at("out")).then(() => outputs.open(`${folder}/./out`)));
  expect(await errorCode(twice)).toBe("HAPLOKIT_OUTPUT_TWICE");
});

test("links are written through, and a replaced file keeps its permissions", async () => {
  const folder = scratchFolder({ secret: "old" });
  fs.chmodSync(path.join(folder, "secret"), 0o600);
  fs.symlinkSync("secret", path.join(folder, "link"));
  await write(path.join(folder, "link"), "new");
  expect(fs.readFileSync(path.join(folder, "secret"), "utf8")).toBe("new");
  expect(fs.statSync(path.join(folder, "secret")).mode & 0o777).toBe(0o600);
});

test("more files than stay open are each written in order", async () => {
  const folder = scratchFolder();
  const names = Array.from({ length: 300 }, (_, i) => path.join(folder, String(i)));
  await writeFiles({}, async (outputs) => {
    const sinks = await Promise.all(names.map((name) => outputs.open(name)));
    for (const round of "ab") for (const [i, sink] of sinks.entries()) await writeText(sink, round + i);
  });
  expect(names.map((name) => fs.readFileSync(name, "utf8"))).toEqual(names.map((_, i) => `a${i}b${i}`));
});

test("a large read gives the file's bytes, wherever in the target the file ends", async () => {
  const bytes = Buffer.alloc(5_000_001, "0123456");
  const file = path.join(scratchFolder({ large: bytes }), "large");
  for (const length of [4_500_001, 5_000_001, 8_000_000, 12_000_000]) {
    const reader = await fileSource(file).open();
    const [start, rest] = [new Uint8Array(length), new Uint8Array(length)];
    const parts = [start.subarray(0, await reader.read(start)), rest.subarray(0, await reader.read(rest))];
    await reader.close();
    expect(Buffer.concat(parts).equals(bytes)).toBe(true);
  }
});

test("system errors name the file and the cause", async () => {
  const folder = scratchFolder();
  await expect(readText(fileSource("absent.txt"))).rejects.toThrow("absent.txt: cannot read: no such file or folder");
  expect(await errorCode(() => readText(fileSource(folder)))).toBe("HAPLOKIT_IS_A_FOLDER");
  expect(await errorCode(() => write(folder, "x"))).toBe("HAPLOKIT_IS_A_FOLDER");
  expect(await errorCode(() => write(path.join(folder, "no/such"), "x"))).toBe("HAPLOKIT_FILE_NOT_FOUND");
});

test.runIf(fs.existsSync("/dev/full"))("a full disk is said plainly", async () => {
  expect(await errorCode(() => write("/dev/full", "x"))).toBe("HAPLOKIT_DISK_FULL");
});
