import { expect, test, vi } from "vitest";
import { errorCode } from "#testing";
import { readZip } from "../src/index.ts";
import { zipped } from "./samples.ts";

// Archives past the real limits would take too long to make.
vi.mock("../src/zip/format.ts", async (original) => ({ ...(await original()), MAX_ENTRIES: 2, MAX_ENTRY_BYTES: 4 }));

test("a zip archive with too many entries, or too large a one, is neither written nor read", async () => {
  const entries = (...sizes) => sizes.map((size, i) => [`${i}`.repeat(30), new Uint8Array(size)]);
  await expect(zipped(entries(1, 1, 1))).rejects.toThrow(/limit of 2 entries/);
  await expect(zipped(entries(5))).rejects.toThrow(/limit of 4 bytes/);

  const archive = await zipped(entries(4, 4));
  const firstEntry = async () => [...(await readZip(archive)).values()][0].read();
  expect(await errorCode(firstEntry)).toBeUndefined();
  archive.writeUInt32LE(5, archive.readUInt32LE(archive.length - 6) + 24);
  await expect(firstEntry()).rejects.toThrow(/limit of 4 bytes/);
  archive.writeUInt16LE(3, archive.length - 12);
  await expect(readZip(archive)).rejects.toThrow(/limit of 2 entries/);
});
