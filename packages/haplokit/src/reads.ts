export * from "@haplokit/reads";
