export * from "@haplokit/trim";
