export * from "@haplokit/topology";
