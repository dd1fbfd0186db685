export * from "@haplokit/simulate";
