import { runCommand } from "../../packages/cli/src/command-table.ts";

export interface Help {
  /** What follows `haplokit`. */
  words: string[];
  text: string;
}

/** What `--help` prints for a command, and then for each of its subcommands. */
export async function helpTexts(words: string[]): Promise<Help[]> {
  let text = "";
  await runCommand([...words, "--help"], {
    task: {},
    reading: {},
    note() {},
    clearProgress() {},
    async print(printed) {
      for await (const part of printed) text += part;
    },
  });
  if (!text.startsWith("Usage:")) throw new Error(`haplokit ${words.join(" ")} --help gives no usage`);
  const all = [{ words, text }];
  for (const name of subcommandsIn(text)) all.push(...(await helpTexts([...words, name])));
  return all;
}

function subcommandsIn(help: string): string[] {
  const list = /^Commands:\n((?: .*\n)+)/m.exec(help)?.[1] ?? "";
  return [...list.matchAll(/^ {2}([\w-]+)/gm)].map(([, name]) => name).filter((name) => name !== "help");
}
