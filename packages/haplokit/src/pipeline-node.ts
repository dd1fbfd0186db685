export * from "@haplokit/pipeline/node";
