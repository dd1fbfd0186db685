export * from "@haplokit/reports/zod4";
