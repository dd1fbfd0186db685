import { execFileSync } from "node:child_process";

// What the calling package manager put in the environment would point a nested one at the checkout, or silence it.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|user_agent|loglevel))/.test(name),
  ),
);

/** Runs a program outside the checkout, and gives its standard output. */
export function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}
