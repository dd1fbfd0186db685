export * from "@haplokit/gig/node";
