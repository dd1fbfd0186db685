export * from "@haplokit/reports";
