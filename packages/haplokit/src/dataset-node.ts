export * from "@haplokit/dataset/node";
