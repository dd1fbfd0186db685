// The public API of haplokit. `pnpm api` writes this file.

// haplokit
export * from "@haplokit/core";

// haplokit/clades
export * from "@haplokit/clades";

// haplokit/clades/node
export * from "@haplokit/clades/node";

// haplokit/codecs
export * from "@haplokit/codecs";

// haplokit/consensus
export * from "@haplokit/consensus";

// haplokit/consensus/node
export * from "@haplokit/consensus/node";

// haplokit/core
export * from "@haplokit/core";

// haplokit/dashboard
export * from "@haplokit/dashboard";

// haplokit/dashboard/node
export * from "@haplokit/dashboard/node";

// haplokit/dataset
export * from "@haplokit/dataset";

// haplokit/dataset/node
export * from "@haplokit/dataset/node";

// haplokit/draw
export * from "@haplokit/draw";

// haplokit/gig
export * from "@haplokit/gig";

// haplokit/gig/node
export * from "@haplokit/gig/node";

// haplokit/io
export * from "@haplokit/io";

// haplokit/io/node
export * from "@haplokit/io/node";

// haplokit/mapper
export * from "@haplokit/mapper";

// haplokit/mapper/node
export * from "@haplokit/mapper/node";

// haplokit/nomenclature
export * from "@haplokit/nomenclature";

// haplokit/nomenclature/node
export * from "@haplokit/nomenclature/node";

// haplokit/pipeline
export * from "@haplokit/pipeline";

// haplokit/pipeline/node
export * from "@haplokit/pipeline/node";

// haplokit/reads
export * from "@haplokit/reads";

// haplokit/recmap
export * from "@haplokit/recmap";

// haplokit/reports
export * from "@haplokit/reports";

// haplokit/reports/node
export * from "@haplokit/reports/node";

// haplokit/reports/zod4
export * from "@haplokit/reports/zod4";

// haplokit/simulate
export * from "@haplokit/simulate";

// haplokit/spikein
export * from "@haplokit/spikein";

// haplokit/spikein/node
export * from "@haplokit/spikein/node";

// haplokit/stats
export * from "@haplokit/stats";

// haplokit/tables
export * from "@haplokit/tables";

// haplokit/tables/arrow
export * from "@haplokit/tables/arrow";

// haplokit/tables/jmespath
export * from "@haplokit/tables/jmespath";

// haplokit/tables/node
export * from "@haplokit/tables/node";

// haplokit/taxonomy
export * from "@haplokit/taxonomy";

// haplokit/topology
export * from "@haplokit/topology";

// haplokit/trees
export * from "@haplokit/trees";

// haplokit/trees/node
export * from "@haplokit/trees/node";

// haplokit/trim
export * from "@haplokit/trim";

// haplokit/trim/node
export * from "@haplokit/trim/node";

// haplokit/zarr
export * from "@haplokit/zarr";

// haplokit/zarr/node
export * from "@haplokit/zarr/node";
