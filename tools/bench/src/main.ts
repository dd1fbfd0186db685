import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { VERSION } from "@haplokit/core";
import { jsonReport, tableReport, type Versions } from "./report.ts";
import type { JobResult, Suite } from "./suite.ts";

const suites = readdirSync(new URL("suites", import.meta.url))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => path.basename(file, ".ts"));

// Where this is set, Node reads every certificate as it starts, which takes 0.1 s and has nothing to do with the work.
delete process.env.NODE_EXTRA_CA_CERTS;

const USAGE = `Usage: pnpm bench ${suites.join("|")} [--json] [--data DIR] [--only PATTERN] [--runs 3] [--scale 1]

Runs haplokit and its peer in turn, and prints the peer's median time over ours.`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      json: { type: "boolean" },
      data: { type: "string" },
      only: { type: "string", default: "" },
      runs: { type: "string", default: "3" },
      scale: { type: "string", default: "1" },
    },
  });
  const [runs, scale] = [Number(values.runs), Number(values.scale)];
  if (positionals.length !== 1 || !suites.includes(positionals[0]) || !(runs >= 1 && scale > 0)) throw new Error(USAGE);

  const { run }: { run: Suite } = await import(`./suites/${positionals[0]}.ts`);
  const versions: Versions = {
    haplokit: VERSION,
    node: process.versions.node,
    machine: `${os.cpus()[0]?.model}, ${os.availableParallelism()} cores`,
  };
  const scratch = mkdtempSync(path.join(os.tmpdir(), "haplokit-bench-"));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
  process.on("SIGINT", () => process.exit(130));

  const results: JobResult[] = [];
  for await (const result of run({
    data: values.data && path.resolve(process.env.INIT_CWD ?? "", values.data),
    scratch,
    runs,
    scale,
    wants: (key) => new RegExp(values.only).test(key),
    reportVersion: (program, version) => {
      versions[program] = version ?? null;
    },
  })) {
    if (!values.json) console.error(`measured ${result.key}`);
    results.push(result);
  }
  console.log((values.json ? jsonReport : tableReport)(results, versions));
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
