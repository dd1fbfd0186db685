export * from "@haplokit/reports/node";
