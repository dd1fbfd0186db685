import { describe, expect, test, vi } from "vitest";
import { scratchFolder } from "#testing";
import { deadLinks } from "../scripts/dead-links.ts";
import { findExamples } from "../scripts/examples/blocks.ts";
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
