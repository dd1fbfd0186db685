export * from "@haplokit/stats";
