export * from "@haplokit/dashboard/node";
