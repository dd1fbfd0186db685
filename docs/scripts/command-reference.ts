// A page for each command, from its own --help.
import { COMMANDS } from "../../packages/cli/src/command-table.ts";
import { type Help, helpTexts } from "./help-texts.ts";

function section({ words, text }: Help): string {
  return `${"#".repeat(words.length)} haplokit ${words.join(" ")}\n\n\`\`\`text\n${text.trimEnd()}\n\`\`\`\n\n`;
}

/** The pages, by their paths under docs. */
export async function commandPages(): Promise<Map<string, string>> {
  const rows = COMMANDS.map(({ name, summary }) => `| [\`${name}\`](${name}.md) | ${summary} |`);
  const index = `# Commands

These pages hold what \`haplokit COMMAND --help\` prints. [Architecture](../architecture.md#the-command) lists the exit statuses.

| \`haplokit …\` | Is there to |
| --- | --- |
${rows.join("\n")}
`;
  const pages = new Map([["commands/index.md", index]]);
  for (const { name } of COMMANDS) pages.set(`commands/${name}.md`, (await helpTexts([name])).map(section).join(""));
  return pages;
}
