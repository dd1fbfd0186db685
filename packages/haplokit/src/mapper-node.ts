export * from "@haplokit/mapper/node";
