export * from "@haplokit/draw";
