export * from "@haplokit/nomenclature/node";
