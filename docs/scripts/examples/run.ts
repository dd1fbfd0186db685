// Runs a page's examples in turn, offline, in a folder of made-up inputs.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { publishedPackages, ROOT } from "@haplokit-tools/build/workspace";
import { transform } from "esbuild";
import { writeInputs } from "../inputs/index.ts";
import { type Example, findExamples, type Page } from "./blocks.ts";
import { withoutExceptions } from "./exceptions.ts";

const TIME_LIMIT_MS = 300_000;
/** Stops at the first command that fails, and reports its line as a stack trace would. */
const STRICT_SHELL = `set -euo pipefail; trap 'echo "at example.sh:$LINENO" >&2' ERR; `;

/** Called after each example. A page stops early if this says that it has done enough. */
type IsEnough = (page: Page, folder: string) => boolean;

/** Prints each failure as it happens, with its file and line, and gives their places. */
export async function runProblems(pages: Page[], isEnough?: IsEnough): Promise<string[]> {
  const scratch = mkdtempSync(path.join(os.tmpdir(), "haplokit-examples-"));
  const inputs = path.join(scratch, "inputs");
  const problems: string[] = [];
  const waiting = pages.values();

  async function runWaitingPages(): Promise<void> {
    for (const page of waiting) {
      const folder = mkdtempSync(path.join(scratch, "page-"));
      cpSync(inputs, folder, { recursive: true });
      for (const example of findExamples(page)) {
        const failure = await runExample(example, folder);
        if (failure) {
          console.error(`${page.file}:${failure}`);
          problems.push(`${page.file}:${example.line}: the example that starts here failed`);
        }
        if (isEnough?.(page, folder)) break;
      }
      rmSync(folder, { recursive: true });
    }
  }

  try {
    linkPackages(path.join(scratch, "node_modules"));
    mkdirSync(inputs);
    await writeInputs(inputs);
    await Promise.all(Array.from({ length: os.availableParallelism() }, runWaitingPages));
    return problems;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** What installing our packages and their optional peer would give, and nothing else. */
function linkPackages(modules: string): void {
  mkdirSync(path.join(modules, ".bin"), { recursive: true });
  mkdirSync(path.join(modules, "@haplokit"));
  for (const { folder, manifest } of publishedPackages()) symlinkSync(folder, path.join(modules, manifest.name));
  symlinkSync(path.join(ROOT, "docs/node_modules/apache-arrow"), path.join(modules, "apache-arrow"));
  symlinkSync("../haplokit/bin/haplokit.js", path.join(modules, ".bin/haplokit"));
}

async function runExample({ language, line, code }: Example, cwd: string): Promise<string | undefined> {
  let command: string[];
  if (language === "sh") {
    command = ["bash", "-c", STRICT_SHELL + withoutExceptions(code)];
  } else {
    try {
      const built = await transform(code, { loader: "ts", sourcefile: "example.ts", sourcemap: "inline" });
      writeFileSync(path.join(cwd, "example.mjs"), built.code);
    } catch (error) {
      return `${line}: ${(error as Error).message}`;
    }
    command = [process.execPath, "--enable-source-maps", "example.mjs"];
  }
  const options = { cwd, env: environment(cwd), timeout: TIME_LIMIT_MS, maxBuffer: 2 ** 28 };
  return new Promise((resolve) => {
    const child = execFile(command[0], command.slice(1), options, (error, _, stderr) => {
      if (!error) return resolve(undefined);
      const place = /example\.(?:ts|sh):(\d+)/.exec(stderr)?.[1] ?? line;
      const shown = `${code.split("\n")[Number(place) - 1]}\n${stderr}`.replace(/^/gm, "    ");
      resolve(`${place}: this example failed (${error.signal ?? error.code})\n${shown}`);
    });
    child.stdin?.end();
  });
}

function environment(folder: string): NodeJS.ProcessEnv {
  return {
    ...process.env,
    PATH: [path.join(folder, "../node_modules/.bin"), process.env.PATH].join(path.delimiter),
    npm_config_offline: "true",
    HAPLOKIT_OFFLINE: "1",
    HAPLOKIT_CACHE: path.join(folder, ".cache"),
    // Stand-ins for what would be downloaded.
    HAPLOKIT_ALIAS_KEY: path.join(folder, "alias_key.json"),
    HAPLOKIT_SCHEME_DIR: path.join(folder, "stand-in-schemes"),
  };
}
