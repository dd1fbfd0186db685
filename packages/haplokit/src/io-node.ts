export * from "@haplokit/io/node";
