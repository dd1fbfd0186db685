export * from "@haplokit/clades";
