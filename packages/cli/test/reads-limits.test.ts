import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { haplokitCapped, scratchFolder } from "#testing";

/** `start`, and then 4 GiB of `filler`, in a few megabytes. */
const bomb = (start, filler) =>
  Buffer.concat([gzipSync(start), ...Array(1024).fill(gzipSync(Buffer.alloc(1 << 22, filler)))]);

test.each([
  ["qc in", "record 1 is over the limit", () => bomb("@r\n", "A")],
  ["adapters in", "1,000,000 contigs", () => bomb(Buffer.from("BAM\x01\0\0\0\0\xff\xff\xff\x7f", "latin1"), 0)],
  ["map in r.fa", "134,217,728 characters", () => bomb("", `#${" ".repeat(1022)}\n`)],
  ["trim -a ACGT;e=1e9 in", "errors allowed", () => ">r\nACGT\n"],
  [`trim --rename ${"{header}".repeat(1000)} in`, "names of one batch", () => `>${"r".repeat(1e6)}\nACGT\n`],
  ["trim -g A -n 1000 --info-file info in", "info file's part", () => `>r\n${"A".repeat(1e6)}\n`],
])("%#: an input that would run away is refused within a cap", { tags: "slow" }, (command, message, contents) => {
  const cwd = scratchFolder({ in: contents(), "r.fa": ">r\nACGT\n" });
  const { status, stderr } = haplokitCapped([...command.split(" "), "-o", "out"], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(readdirSync(cwd)).toEqual(["in", "r.fa"]);
});
