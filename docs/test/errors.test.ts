import { readFileSync } from "node:fs";
import { publishedPackages, sourceFiles } from "@haplokit-tools/build/workspace";
import { expect, test } from "vitest";
import { errorPage } from "../scripts/error-reference.ts";

/** These are put together from the name of a table or a column. */
const COMPOSED = /^HAPLOKIT_(NULL_\w+|(NODE|SITE|MUTATION|POPULATION|INDIVIDUAL)_OUT_OF_RANGE)$/;

test("the page explains each code once, and none that is never raised", () => {
  const codes = errorPage().match(/(?<=^\| `)HAPLOKIT_\w+/gm);
  const source = publishedPackages()
    .flatMap(sourceFiles)
    .filter((file) => !file.endsWith("error-codes.ts"))
    .map((file) => readFileSync(file, "utf8"))
    .join("");
  expect(codes).toContain("HAPLOKIT_INVALID_OPTION");
  expect(codes).toEqual([...new Set(codes)]);
  expect(codes.filter((code) => !COMPOSED.test(code) && !source.includes(`"${code}"`))).toEqual([]);
});
