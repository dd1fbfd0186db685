// The public API of haplokit. `pnpm api` writes this file.

// dist/index.js
export * from "@haplokit/core";

// dist/core.js
export * from "@haplokit/core";
import "@haplokit/io/node";
import "@haplokit/io";
import "@haplokit/nomenclature/node";
import "@haplokit/nomenclature";
import "@haplokit/reads";
import "@haplokit/recmap";
import "@haplokit/reports";
import "@haplokit/tables/arrow";
import "@haplokit/tables/columns";
import "@haplokit/tables/jmespath";
import "@haplokit/tables/node";
import "@haplokit/tables";
import "@haplokit/taxonomy";
import "@haplokit/trees/node";
import "@haplokit/trees";
import "@haplokit/trim/node";
import "@haplokit/trim";

// dist/io.js
export * from "@haplokit/io";

// dist/io-node.js
export * from "@haplokit/io/node";

// dist/nomenclature.js
export * from "@haplokit/nomenclature";

// dist/nomenclature-node.js
export * from "@haplokit/nomenclature/node";

// dist/reads.js
export * from "@haplokit/reads";

// dist/recmap.js
export * from "@haplokit/recmap";

// dist/reports.js
export * from "@haplokit/reports";

// dist/tables.js
export * from "@haplokit/tables";

// dist/tables-arrow.js
export * from "@haplokit/tables/arrow";

// dist/tables-columns.js
export * from "@haplokit/tables/columns";

// dist/tables.js
export * from "@haplokit/tables/jmespath";

// dist/tables-node.js
export * from "@haplokit/tables/node";

// dist/taxonomy.js
export * from "@haplokit/taxonomy";

// dist/trees.js
export * from "@haplokit/trees";

// dist/trees-node.js
export * from "@haplokit/trees/node";

// dist/trim.js
export * from "@haplokit/trim";

// dist/trim-node.js
export * from "@haplokit/trim/node";
