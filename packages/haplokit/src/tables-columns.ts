export * from "@haplokit/tables/columns";
