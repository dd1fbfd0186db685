import manifest from "../package.json" with { type: "json" };

/** The version of haplokit. All its packages are released together, under one number. */
export const VERSION: string = manifest.version;

/** What made a file, laid out as tskit's provenance schema asks. */
export interface ProvenanceRecord {
  schema_version: string;
  software: { name: string; version: string };
  parameters: { command: string; [name: string]: unknown };
  environment: Record<string, unknown>;
}

export function createProvenance(command: string, parameters: Record<string, unknown> = {}): ProvenanceRecord {
  return {
    schema_version: "1.0.0",
    software: { name: "haplokit", version: VERSION },
    parameters: { ...parameters, command },
    environment: {},
  };
}
