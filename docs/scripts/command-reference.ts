// A page for each command, from its own --help.
import { COMMANDS, runCommand } from "../../packages/cli/src/command-table.ts";

async function helpOf(words: string[]): Promise<string> {
  let help = "";
  await runCommand([...words, "--help"], {
    task: {},
    note() {},
    clearProgress() {},
    async print(text) {
      for await (const part of text) help += part;
    },
  });
  if (!help.startsWith("Usage:")) throw new Error(`haplokit ${words.join(" ")} --help gives no usage`);
  return help;
}

function subcommandsIn(help: string): string[] {
  const list = /^Commands:\n((?: .*\n)+)/m.exec(help)?.[1] ?? "";
  return [...list.matchAll(/^ {2}([\w-]+)/gm)].map(([, name]) => name).filter((name) => name !== "help");
}

async function section(words: string[]): Promise<string> {
  const help = await helpOf(words);
  let text = `${"#".repeat(words.length)} haplokit ${words.join(" ")}\n\n\`\`\`text\n${help.trimEnd()}\n\`\`\`\n\n`;
  for (const name of subcommandsIn(help)) text += await section([...words, name]);
  return text;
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
  for (const { name } of COMMANDS) pages.set(`commands/${name}.md`, await section([name]));
  return pages;
}
