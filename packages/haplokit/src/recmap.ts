export * from "@haplokit/recmap";
