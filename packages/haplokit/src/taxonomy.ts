export * from "@haplokit/taxonomy";
