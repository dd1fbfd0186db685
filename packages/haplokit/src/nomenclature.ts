export * from "@haplokit/nomenclature";
