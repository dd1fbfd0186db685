// The public API of haplokit. `pnpm api` writes this file.

// dist/index.js
export * from "@haplokit/core";

// dist/core.js
export * from "@haplokit/core";
import "@haplokit/io/node";
import "@haplokit/io";
import "@haplokit/recmap";

// dist/io.js
export * from "@haplokit/io";

// dist/io-node.js
export * from "@haplokit/io/node";

// dist/recmap.js
export * from "@haplokit/recmap";
