import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { defineConfig } from "vitest/config";

const inRoot = (...names: string[]) => path.join(import.meta.dirname, ...names);

const TEST_FILES = ["{packages,tools}/*/test/**/*.test.ts", "docs/test/**/*.test.ts"];
const mocking = globSync(TEST_FILES, { cwd: inRoot() }).filter((file) =>
  readFileSync(inRoot(file), "utf8").includes("vi.mock("),
);

// A longer hunt takes as long as it takes.
const timeout = (seconds: number) => (process.env.RUNS ? 0 : 1000 * seconds);

export default defineConfig({
  // Packages see each other's source, so a change needs no rebuild before a test.
  ssr: { resolve: { conditions: ["@haplokit/source", "node"] } },
  test: {
    alias: { "#testing": inRoot("tools/testing/src/index.ts") },
    setupFiles: ["tools/testing/src/setup.ts"],
    // Extra certificates add a tenth of a second to each start of Node, and no test reaches an outside host.
    env: { HAPLOKIT_OFFLINE: "1", NODE_EXTRA_CA_CERTS: "" },
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: "100%",
    tags: [{ name: "slow", description: "Left out of `npm test`. `.ci/run` runs it.", timeout: timeout(600) }],
    testTimeout: timeout(120),
    hookTimeout: timeout(300),
    // Files share their process, so that each module is loaded and compiled once. A mock needs fresh modules.
    projects: [
      { extends: true, test: { name: "shared", include: TEST_FILES, exclude: mocking, isolate: false } },
      { extends: true, test: { name: "mocking", include: mocking } },
    ],
  },
});
