export * from "@haplokit/codecs";
