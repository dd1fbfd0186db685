export * from "@haplokit/pipeline";
