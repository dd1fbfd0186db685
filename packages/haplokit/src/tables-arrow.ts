export * from "@haplokit/tables/arrow";
