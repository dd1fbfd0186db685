import { readFileSync } from "node:fs";
import { HaplokitError } from "@haplokit/core";
import { option, wording } from "@haplokit/core/internal";
import { expect, test } from "vitest";
import { haplokit, scratchFolder } from "#testing";
import { publishedPackages, sourceFiles } from "../../../tools/build/src/workspace.ts";
import { withFlagNames } from "../src/flag-names.ts";

const shown = (error, flags) => withFlagNames(error.message, error.options, flags);
const crowded = new HaplokitError("HAPLOKIT_TOO_LARGE", wording`${option("maxTips")} is too high`, {
  hint: wording`Lower ${option("maxTrees")}. Or draw it as SVG.`,
});

test("an error carries the options that it names, also when it gains a place", () => {
  expect(crowded.at({ file: "a.trees" })).toMatchObject({
    message: "a.trees: the option `maxTips` is too high. Lower the option `maxTrees`. Or draw it as SVG.",
    option: "maxTips",
    options: ["maxTips", "maxTrees"],
  });
});

test("only the flags that the command has are named", () => {
  expect(shown(crowded, ["--max-tips", "--max-trees"])).toBe(
    "--max-tips is too high. Lower --max-trees. Or draw it as SVG.",
  );
  expect(shown(crowded, [])).toBe("the max tips is too high. Or draw it as SVG.");
});

test("a user's text that reads like an option stays as it is", () => {
  const error = new HaplokitError("HAPLOKIT_FILE_NOT_FOUND", "no such file", { file: "the option `force`" });
  expect(shown(error, ["--force"])).toBe("the option `force`: no such file");
});

test("one library's advice fits each command that gives it", () => {
  const cwd = scratchFolder({ "odd.txt": "x 1\ny 2\n" });
  expect(haplokit(["recmap", "info", "odd.txt"], { cwd }).stderr).toContain("with --from");
  const { stderr } = haplokit(["simulate", "--population-size", "5", "--recmap", "odd.txt", "-o", "a.trees"], { cwd });
  expect(stderr).toContain("with haplokit recmap convert");
  expect(stderr).not.toContain("--from");
});

test("no message names an option as plain text, which a command could not show as a flag", () => {
  const offenders = publishedPackages()
    .flatMap(sourceFiles)
    .flatMap((file) =>
      readFileSync(file, "utf8")
        .split("\n")
        .map((line) => ({ file, line })),
    )
    .filter(({ line }) => /the (option|argument) \\?`[\w$]/.test(line) && !/^\s*(\/?\*|\/\/)/.test(line));
  expect(offenders).toEqual([]);
});
