export * from "@haplokit/tables/jmespath";
