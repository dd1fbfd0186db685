// The public API of haplokit. `pnpm api` writes this file.

// dist/index.js
export * from "@haplokit/core";

// dist/core.js
export * from "@haplokit/core";
import "@haplokit/io/node";
import "@haplokit/io";
import "@haplokit/nomenclature/node";
import "@haplokit/nomenclature";
import "@haplokit/recmap";
import "@haplokit/taxonomy";

// dist/io.js
export * from "@haplokit/io";

// dist/io-node.js
export * from "@haplokit/io/node";

// dist/nomenclature.js
export * from "@haplokit/nomenclature";

// dist/nomenclature-node.js
export * from "@haplokit/nomenclature/node";

// dist/recmap.js
export * from "@haplokit/recmap";

// dist/taxonomy.js
export * from "@haplokit/taxonomy";
