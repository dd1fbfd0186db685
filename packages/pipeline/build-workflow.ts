// Embeds tools/workflow in src/generated/workflow.ts, so that an installed package can write it out.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const NAMES = ["Snakefile", "profiles/slurm/config.yaml", "profiles/slurm/config.v8+.yaml"];
const files = Object.fromEntries(NAMES.map((name) => [name, readFileSync(`../../tools/workflow/${name}`, "utf8")]));

mkdirSync("src/generated", { recursive: true });
writeFileSync(
  "src/generated/workflow.ts",
  `// Generated from tools/workflow by the build.
export const WORKFLOW_FILES: Record<string, string> = ${JSON.stringify(files, null, 2)};
`,
);
