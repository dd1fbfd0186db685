export * from "@haplokit/consensus/simulate";
