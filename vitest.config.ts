import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Packages see each other's source, so a change needs no rebuild before a test.
  ssr: { resolve: { conditions: ["@haplokit/source", "node"] } },
  test: {
    alias: { "#testing": fileURLToPath(new URL("tools/testing/src/index.ts", import.meta.url)) },
    include: ["{packages,tools}/*/test/**/*.test.ts", "docs/test/**/*.test.ts"],
    setupFiles: ["tools/testing/src/setup.ts"],
    env: { HAPLOKIT_OFFLINE: "1" },
    // A longer hunt takes as long as it takes.
    testTimeout: process.env.RUNS ? 0 : 60_000,
  },
});
