// Runs commands without the cost of a process.
import { COMMANDS, runCommand } from "../src/command-table.ts";

/** What the command prints. It throws what the command throws. */
export async function runHere(argv, cwd = ".") {
  let printed = "";
  const print = async (text) => {
    for await (const part of [text].flat()) printed += part;
  };
  const before = process.cwd();
  process.chdir(cwd);
  try {
    await runCommand(argv, { task: {}, reading: {}, print, note() {}, clearProgress() {} });
  } finally {
    process.chdir(before);
  }
  return printed;
}

/** Every command and subcommand, with its help. */
export async function allCommands() {
  const found = [];
  const names = COMMANDS.map(({ name }) => name);
  for (const name of names) {
    const help = await runHere([...name.split(" "), "--help"]);
    const listed = /^Commands:\n((?: .*\n)+)/m.exec(help)?.[1].match(/(?<=^ {2})(?!help )[\w-]+/gm) ?? [];
    names.push(...listed.map((each) => `${name} ${each}`));
    found.push({ name, help, isFamily: listed.length > 0 });
  }
  return found;
}
