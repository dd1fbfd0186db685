export * from "@haplokit/spikein/node";
