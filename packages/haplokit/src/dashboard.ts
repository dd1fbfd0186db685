export * from "@haplokit/dashboard";
