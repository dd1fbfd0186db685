export * from "@haplokit/consensus";
