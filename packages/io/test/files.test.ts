import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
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

test("an output within an input folder is refused, through links too", async () => {
  const folder = scratchFolder({ "store/deep/chunk": "data" });
  const at = (name) => path.join(folder, name);
  fs.symlinkSync("store/deep", at("into"));
  fs.symlinkSync("store/deep/new", at("dangling"));
  for (const name of ["store", "store/deep/chunk", "store/new", "into/chunk", "dangling"]) {
    expect(await errorCode(() => write(at(name), "x", [at("store")]))).toBe("HAPLOKIT_OUTPUT_IS_INPUT");
  }
  await write(at("store.txt"), "x", [at("store")]);
});

test.each(["first", "middle", "last"])("a rename that fails at the %s output undoes the others", async (blocked) => {
  const folder = scratchFolder({ old: "precious", older: "precious too" });
  const others = ["old", "new", "older"];
  const names = others.toSpliced({ first: 0, middle: 2, last: 3 }[blocked], 0, "blocked");
  const failing = writeFiles({}, async (outputs) => {
    for (const name of names) await writeText(await outputs.open(path.join(folder, name)), "fresh");
    fs.mkdirSync(path.join(folder, "blocked"));
  });
  await expect(failing).rejects.toThrow("blocked: cannot write: this is a folder");
  expect(fs.readdirSync(folder).sort()).toEqual(["blocked", "old", "older"]);
  const contents = ["old", "older"].map((name) => fs.readFileSync(path.join(folder, name), "utf8"));
  expect(contents).toEqual(["precious", "precious too"]);
});

test("replacing several files leaves no copy of the earlier ones", async () => {
  const folder = scratchFolder({ a: "old", b: "old" });
  await writeFiles({}, async (outputs) => {
    for (const name of "ab") await writeText(await outputs.open(path.join(folder, name)), "new");
  });
  expect(fs.readdirSync(folder).map((name) => fs.readFileSync(path.join(folder, name), "utf8"))).toEqual([
    "new",
    "new",
  ]);
});

test.each([1, 1 << 25])("a file of %d bytes that cannot be flushed replaces nothing", async (length) => {
  const folder = scratchFolder({ old: "precious" });
  const handle = await fs.promises.open(path.join(folder, "old"));
  const full = Object.assign(new Error(), { code: "ENOSPC", syscall: "fdatasync" });
  const flush = vi.spyOn(Object.getPrototypeOf(handle), "datasync").mockRejectedValueOnce(full);
  onTestFinished(() => flush.mockRestore());
  await handle.close();
  expect(await errorCode(() => write(path.join(folder, "old"), "x".repeat(length)))).toBe("HAPLOKIT_DISK_FULL");
  expect(fs.readdirSync(folder)).toEqual(["old"]);
  expect(fs.readFileSync(path.join(folder, "old"), "utf8")).toBe("precious");
});

test("a write that comes after a failure makes no file", async () => {
  const folder = scratchFolder();
  const sinks = [];
  const failing = writeFiles({}, async (outputs) => {
    sinks.push(await outputs.open(path.join(folder, "late")));
    throw new Error("midway");
  });
  await expect(failing).rejects.toThrow("midway");
  await writeText(sinks[0], "late");
  expect(fs.readdirSync(folder)).toEqual([]);
});

test("a named pipe is read whole when its writer comes late", async () => {
  const pipe = path.join(scratchFolder(), "pipe");
  execFileSync("mkfifo", [pipe]);
  const text = readText(fileSource(pipe));
  await setTimeout(100);
  await fs.promises.writeFile(pipe, "at last");
  expect(await text).toBe("at last");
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
  expect(await errorCode(() => write(`${folder}/new/`, "x"))).toBe("HAPLOKIT_IS_A_FOLDER");
  expect(await errorCode(() => write("", "x"))).toBe("HAPLOKIT_INVALID_OPTION");
  expect(await errorCode(() => write(path.join(folder, "no/such"), "x"))).toBe("HAPLOKIT_FILE_NOT_FOUND");
});

test.runIf(fs.existsSync("/dev/full"))("a full disk is said plainly", async () => {
  expect(await errorCode(() => write("/dev/full", "x"))).toBe("HAPLOKIT_DISK_FULL");
});
