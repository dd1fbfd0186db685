export * from "@haplokit/spikein";
