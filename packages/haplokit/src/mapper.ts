export * from "@haplokit/mapper";
