export * from "@haplokit/trees";
