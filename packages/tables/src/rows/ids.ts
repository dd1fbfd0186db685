import type { Id } from "@haplokit/core";

export type NodeId = Id<"node">;
export type EdgeId = Id<"edge">;
export type SiteId = Id<"site">;
export type MutationId = Id<"mutation">;
export type IndividualId = Id<"individual">;
export type PopulationId = Id<"population">;
export type MigrationId = Id<"migration">;
export type ProvenanceId = Id<"provenance">;
