import { MetadataTable } from "../columns/metadata-table.ts";
import type { PopulationId } from "./ids.ts";

export interface PopulationRow {
  id: PopulationId;
  metadata: unknown;
}

export class PopulationTable extends MetadataTable<Omit<PopulationRow, "metadata">, object> {
  constructor() {
    super("populations", {});
  }
}
