export * from "@haplokit/tables";
