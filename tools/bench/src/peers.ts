import { spawnSync } from "node:child_process";
import type { BenchContext } from "./suite.ts";

export interface Peer {
  name: string;
  /** The environment variable that gives its program. */
  variable: string;
  /** What to look for on PATH otherwise. */
  program: string;
  /** Arguments that make it print its version, and fail if it cannot do the job. */
  versionArguments: string[];
}

/** The peer's program, or undefined. Either way the report says so. */
export function findPeer(
  context: BenchContext,
  { name, variable, program, versionArguments }: Peer,
): string | undefined {
  const command = process.env[variable] || program;
  const { status, stdout, stderr } = spawnSync(command, versionArguments, { encoding: "utf8" });
  const found = status === 0;
  context.reportVersion(name, found ? (stdout.trim() || stderr.trim()).split("\n")[0] : undefined);
  if (!found) console.error(`${name} is missing: ${command} does not run it. Set ${variable} or put it on PATH.`);
  return found ? command : undefined;
}
