export * from "@haplokit/core";
