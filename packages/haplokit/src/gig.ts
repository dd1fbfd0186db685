export * from "@haplokit/gig";
