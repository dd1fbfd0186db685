// The page of errors, from the comments on the type that lists their codes.
import { readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "@haplokit-tools/build/workspace";

const INTRODUCTION = `# Errors

Every error that haplokit raises on purpose is a \`HaplokitError\`. Its message may be reworded in a later release, but its
\`code\` stays. The type \`KnownErrorCode\` is the union of the codes on this page. To see a command's code, set
\`HAPLOKIT_DEBUG=1\`.

\`\`\`ts
import { isHaplokitError } from "@haplokit/core";
import { generateStar } from "@haplokit/topology";

try {
  generateStar(4, JSON.parse('{ "branch_length": 2 }'));
} catch (error) {
  if (!isHaplokitError(error)) throw error;
  console.log(error.code, error.option); // HAPLOKIT_INVALID_OPTION branchLength
}
\`\`\`

| Field | Holds |
| --- | --- |
| \`code\` | one of the codes below |
| \`reason\`, \`hint\` | what is wrong, and what to do. \`message\` joins them with the place. |
| \`file\`, \`line\`, \`row\` | the place, as far as it is known |
| \`option\`, \`options\` | the first option that the message names, and all of them. \`onWarning\` gets the same two in its second argument. |

## Mistaken options

A function refuses a key of its options that it would otherwise ignore by mistake, and names the right one:

| The key is | Such as |
| --- | --- |
| an option in snake_case or another case | \`span_normalise\`, \`SpanNormalise\` |
| an option misspelt | \`spanNormalize\`, \`window\` |
| the established tool's argument, which haplokit lacks or knows by another name | tskit's \`map_nodes\`, cutadapt's \`cores\` |

Nested options are checked too, and so is the first row that is added to a table. Any other key is harmless, so one object can
serve several functions. That includes a related function's option that looks like a slip, and a key whose value is
\`undefined\`.
`;

export function errorPage(): string {
  const source = readFileSync(path.join(ROOT, "packages/core/src/error-codes.ts"), "utf8");
  const lines = /KnownErrorCode =\n(.*?)\n\n/s.exec(source)?.[1].split("\n") ?? [];
  const rows = lines.map((line) => {
    const [, topic] = /^ +\/\/ (.+)/.exec(line) ?? [];
    if (topic) return `\n## ${topic}\n\n| Code | What it means | What to do |\n| --- | --- | --- |`;
    const [, code, meaning, advice] = /^ +\| "(HAPLOKIT_\w+)";? \/\/ (.+?\.) (.+\.)$/.exec(line) ?? [];
    if (!code) throw new Error(`an error code needs a sentence on what it means, and one on what to do: ${line}`);
    return `| \`${code}\` | ${meaning} | ${advice} |`;
  });
  return `${INTRODUCTION}${rows.join("\n")}\n`;
}
