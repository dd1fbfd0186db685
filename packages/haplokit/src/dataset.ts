export * from "@haplokit/dataset";
