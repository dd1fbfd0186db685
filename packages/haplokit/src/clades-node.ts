export * from "@haplokit/clades/node";
