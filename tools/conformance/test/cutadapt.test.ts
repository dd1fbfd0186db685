import { cpSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { haplokit, scratchFolder } from "#testing";

const GOLDEN = path.join(import.meta.dirname, "../golden/cutadapt");
const CASES = JSON.parse(readFileSync(path.join(GOLDEN, "cases.json"), "utf8"));

/** The text of each file, without the report's line on the interpreter that ran. */
const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [
      name,
      readFileSync(path.join(folder, name), "utf8").replace(/^ {2}"python_version": .*\n/m, ""),
    ]),
  );

test.each(Object.entries(CASES))("%s: trim writes the files that cutadapt wrote", (name, line) => {
  const cwd = path.join(scratchFolder(), name);
  mkdirSync(cwd);
  for (const input of ["r1.fq", "r2.fq", "barcodes.fa"]) cpSync(path.join(GOLDEN, input), path.join(cwd, "..", input));

  const { status, stderr } = haplokit(["trim", ...line.split(" ")], { cwd });
  expect(status, stderr).toBe(0);
  expect(filesIn(cwd)).toEqual(filesIn(path.join(GOLDEN, name)));
});
