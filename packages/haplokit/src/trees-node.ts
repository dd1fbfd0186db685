export * from "@haplokit/trees/node";
