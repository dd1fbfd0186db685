export * from "@haplokit/trim/node";
