export * from "@haplokit/consensus/node";
