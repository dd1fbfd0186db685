export * from "@haplokit/tables/node";
