import { describe, expect, test, vi } from "vitest";
import { scratchFolder } from "#testing";
import { deadLinks } from "../scripts/dead-links.ts";
import { findExamples } from "../scripts/examples/blocks.ts";
import { examplesOf, modulePage } from "../scripts/examples/in-code.ts";
import { runProblems } from "../scripts/examples/run.ts";
import { typeProblems } from "../scripts/examples/type-check.ts";

vi.mock("../scripts/inputs/index.ts", () => ({ writeInputs: async () => {} }));

const block = (language, ...lines) => [`\`\`\`${language}`, ...lines, "```"].join("\n");
const page = (...parts) => ({ file: "page.md", text: parts.join("\n") });

describe("examples", () => {
  test("a type error has the page's line, also in a block that continues another", () => {
    const text = page("# Title", block("ts", "const a = 1;"), "<!-- continues -->", block("ts", "a.trim();"));
    expect(typeProblems([text])).toEqual([expect.stringMatching(/^page\.md:7: Property 'trim'/)]);
  });

  test("a failure has the page's line, even within a pipe or for a script that is not there", async () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    const problems = await runProblems([
      page(
        block("sh", "npm install nothing", "false | cat", "true"),
        block("ts", "type Unused = 1;", 'throw new Error("no");'),
        block("sh", "pnpm build", "pnpm no:such"),
        block("sh", "haplokit --version"),
      ),
    ]);
    expect(problems).toHaveLength(3);
    expect(printed.mock.calls.map(([text]) => text.split(" ")[0])).toEqual(["page.md:3:", "page.md:8:", "page.md:12:"]);
  });

  test("an export's opening example keeps its line, and must be there", () => {
    const source = ["/**", " * About.", " *", " * ```ts", " * go();", " * ```", " */"].join("\n");
    expect(findExamples(modulePage("index.ts", source))).toEqual([
      { language: "ts", line: 5, code: "\n\n\n\ngo();\n" },
    ]);
    expect(() => modulePage("index.ts", "/** About. */")).toThrow(/does not open with an example/);
  });

  test("a command's examples are found in its help, and must be there", () => {
    const text = "Usage: x\n\nExamples:\n  a |\n    b\n  c\n\nMore.\n";
    expect(examplesOf({ words: ["x"], text })).toEqual(["a |\n    b", "c"]);
    expect(() => examplesOf({ words: ["x"], text: "Usage: x\n" })).toThrow(/haplokit x --help has no example/);
  });

  test("code in a language that is not checked is refused", () => {
    expect(() => findExamples(page(block("js", "1")))).toThrow(/page\.md:1: .* not as js/);
  });
});

test("dead links, fragments and pictures are found", () => {
  const alive = '<a href="/b.html#there"></a><a href="./"></a><a href="https://example.org/none"></a>';
  const dead = '<a href="b.html#gone"></a><a class="menu" href="/c.html"></a><img src="/none.svg">';
  expect(deadLinks(scratchFolder({ "index.html": alive + dead, "b.html": '<h2 id="there">' }))).toEqual(
    ["b.html#gone", "/c.html", "/none.svg"].map((link) => `index.html: dead link ${link}`),
  );
});
