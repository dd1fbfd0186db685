export * from "@haplokit/io";
