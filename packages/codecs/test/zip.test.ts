import { execFileSync } from "node:child_process";
import { crc32, deflateRawSync, gzipSync } from "node:zlib";
import { Random } from "@haplokit/core";
import { expect, test } from "vitest";
import { bytesOf, errorCode, findProgram, textOf } from "#testing";
import { readZip } from "../src/index.ts";
import { zipped } from "./samples.ts";

test("entries come back from bytes and from a Blob, with zlib's checksum", async () => {
  const random = new Random(1);
  const large = Buffer.from(Uint8Array.from({ length: 700_000 }, () => random.below(256)));
  const entries = Object.entries({ large, "dossier/où": bytesOf("ici"), empty: bytesOf("") });
  const archive = await zipped(entries);
  expect(archive.readUInt32LE(14)).toBe(crc32(large));
  const commented = Buffer.concat([archive.subarray(0, -2), Buffer.of(100, 0), Buffer.alloc(100, "x")]);
  for (const source of [archive, new Blob([archive]), commented]) {
    const found = await readZip(source);
    expect([...found.keys()]).toEqual(entries.map(([name]) => name));
    for (const [name, bytes] of entries) expect(Buffer.compare(await found.get(name).read(), bytes)).toBe(0);
  }
});

test("more than 65,535 entries are kept", { tags: "slow" }, async () => {
  const found = await readZip(await zipped(Array.from({ length: 66_000 }, (_, i) => [`${i}`, Uint8Array.of(i)])));
  expect(found.size).toBe(66_000);
  expect([...(await found.get("65999").read())]).toEqual([65_999 % 256]);
});

test("a deflated entry is inflated", async () => {
  const plain = bytesOf("ACGT".repeat(500));
  const archive = await zipped([["a", deflateRawSync(plain)]]);
  const listing = archive.length - 22 - 47;
  archive.writeUInt16LE(8, listing + 10);
  archive.writeUInt32LE(crc32(plain), listing + 16);
  archive.writeUInt32LE(plain.length, listing + 24);
  expect(textOf(await (await readZip(archive)).get("a").read())).toBe(textOf(plain));
  archive.writeUInt32LE(100, listing + 24);
  expect(await errorCode((await readZip(archive)).get("a").read)).toBe("HAPLOKIT_FILE_DAMAGED");
});

test("damage is told apart from truncation and from another format", async () => {
  const archive = await zipped([["a", bytesOf("some text")]]);
  expect(await errorCode(() => readZip(archive.subarray(0, -1)))).toBe("HAPLOKIT_FILE_TRUNCATED");
  expect(await errorCode(() => readZip(bytesOf("some text")))).toBe("HAPLOKIT_FILE_FORMAT");
  archive[33] ^= 1;
  expect(await errorCode((await readZip(archive)).get("a").read)).toBe("HAPLOKIT_FILE_DAMAGED");
});

test("a zip archive's forged counts and sizes take no memory", async () => {
  const archive = await zipped([["a", gzipSync("")]]);
  const forged = Buffer.from(archive);
  forged.writeUInt16LE(0xfffe, forged.length - 12);
  expect(await errorCode(() => readZip(forged))).toBe("HAPLOKIT_FILE_DAMAGED");

  const end = archive.subarray(-22);
  end.writeUInt32LE(2 ** 30, 12);
  const huge = { size: 2 ** 31, read: async (start, stop) => Buffer.concat([Buffer.alloc(stop - start - 22), end]) };
  await expect(readZip(huge)).rejects.toThrow(/zip directory is over the limit/);
});

test("a count that leaves out entries is refused", async () => {
  const archive = await zipped(["a", "b"].map((name) => [name, bytesOf("x")]));
  archive.writeUInt16LE(1, archive.length - 12);
  expect(await errorCode(() => readZip(archive))).toBe("HAPLOKIT_FILE_DAMAGED");
});

const python = findProgram(["python3"], "the test of our zips against Python's reader");

test.skipIf(!python)("files are deflated where that helps, and another program reads them", async () => {
  const files = { "où/long.txt": "ACGT".repeat(500), "short.txt": "A" };
  const archive = await zipped(
    Object.entries(files).map(([name, text]) => [name, bytesOf(text)]),
    6,
  );
  expect([...(await readZip(archive)).values()].map((entry) => entry.isCompressed)).toEqual([true, false]);
  const script = `import io, json, sys, zipfile
archive = zipfile.ZipFile(io.BytesIO(sys.stdin.buffer.read()))
print(json.dumps({name: archive.read(name).decode() for name in archive.namelist()}))`;
  expect(JSON.parse(execFileSync(python, ["-c", script], { input: archive }))).toEqual(files);
});
