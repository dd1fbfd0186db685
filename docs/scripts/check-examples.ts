// Type-checks and runs the examples of every page, export and --help, or of those whose names contain an argument.
import { conclude } from "@haplokit-tools/checks/conclude";
import { findExamples, readPages } from "./examples/blocks.ts";
import { helpPages, modulePages } from "./examples/in-code.ts";
import { runProblems } from "./examples/run.ts";
import { typeProblems } from "./examples/type-check.ts";

const wanted = process.argv.slice(2);
const all = [...readPages(), ...modulePages(), ...(await helpPages())];
const pages = all.filter(({ file }) => wanted.length === 0 || wanted.some((part) => file.includes(part)));
if (pages.length === 0) throw new Error(`no page is named like ${wanted.join(" or ")}`);

const problems = typeProblems(pages);
if (problems.length === 0) problems.push(...(await runProblems(pages)));
conclude(`${pages.flatMap(findExamples).length} examples on ${pages.length} pages`, problems);
