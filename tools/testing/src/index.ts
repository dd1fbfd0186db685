import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export { type TestBrowser, testBrowser } from "./browser.ts";
export { fuzz } from "./fuzz.ts";
export { findProgram } from "./programs.ts";
export { savedForms, savedTableForms } from "./saved-forms.ts";
export { workbookOf, workbookParts, zipOf } from "./workbook.ts";

/** The built command. Tests that run it need a build first, which `npm test` does. */
export const HAPLOKIT_BIN = fileURLToPath(new URL("../../../packages/haplokit/bin/haplokit.js", import.meta.url));

export const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);
export const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** A folder that holds `files` and goes away with the test. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(path.join(os.tmpdir(), "haplokit-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), contents);
  }
  return folder;
}

export interface CommandResult {
  status: number | null;
  stdout: string;
  stderr: string;
}

export function haplokit(argv: string[], options: { cwd?: string; input?: string | Uint8Array } = {}): CommandResult {
  const { status, stdout, stderr } = spawnSync(process.execPath, [HAPLOKIT_BIN, ...argv], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout, stderr };
}

/** From version 24, Node reserves this for compiled code as it starts, and the system counts it as data. */
const RESERVED_MEGABYTES = Number.parseInt(process.versions.node, 10) >= 24 ? 512 : 0;

/**
 * As {@link haplokit}, but the system ends the process past `megabytes` of data or `seconds` on the processor. Unlike
 * a clock, neither depends on what else the machine is doing.
 */
export function haplokitCapped(
  argv: string[],
  {
    megabytes = 1024,
    seconds = 20,
    ...options
  }: { megabytes?: number; seconds?: number; cwd?: string; input?: string | Uint8Array } = {},
): CommandResult {
  const kilobytes = 1024 * (megabytes + RESERVED_MEGABYTES);
  const script = `ulimit -d ${kilobytes} && ulimit -t ${seconds} && ulimit -c 0 && exec "$@"`;
  const { status, stdout, stderr } = spawnSync("sh", ["-c", script, "sh", process.execPath, HAPLOKIT_BIN, ...argv], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout, stderr };
}

/** Yields `bytes` a few at a time, to put a chunk boundary at every awkward place. */
export async function* inPieces(bytes: Uint8Array, size: number): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.slice(start, start + size);
}

/** The `code` of the error that `action` throws or rejects with, or undefined if it succeeds. */
export async function errorCode(action: () => unknown): Promise<string | undefined> {
  try {
    await action();
    return undefined;
  } catch (error) {
    return (error as { code?: string }).code ?? String(error);
  }
}
