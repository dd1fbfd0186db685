// Type-checks and runs the examples of every page, or of the pages whose paths contain one of the arguments.
import { conclude } from "@haplokit-tools/checks/conclude";
import { findExamples, readPages } from "./examples/blocks.ts";
import { runProblems } from "./examples/run.ts";
import { typeProblems } from "./examples/type-check.ts";

const wanted = process.argv.slice(2);
const pages = readPages().filter(({ file }) => wanted.length === 0 || wanted.some((part) => file.includes(part)));
if (pages.length === 0) throw new Error(`no page is named like ${wanted.join(" or ")}`);

const problems = typeProblems(pages);
if (problems.length === 0) problems.push(...(await runProblems(pages)));
conclude(`${pages.flatMap(findExamples).length} examples on ${pages.length} pages`, problems);
