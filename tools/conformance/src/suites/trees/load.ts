import { TableCollection } from "@haplokit/tables";
import type { SampleSelection } from "@haplokit/trees";
import type { Suite } from "../../suite.ts";
import { onTables, onTreeSequence } from "./inputs.ts";
import { hexOf, tablesShape } from "./shapes.ts";

const UUID_BYTES = 36;

export const loadCalls: Suite = {
  summary: onTreeSequence((ts) => ({ ...ts.summary(), breakpoints: ts.breakpoints })),
  tables: onTables<{ hex?: boolean }>((tables, { hex }) => tablesShape(tables, hex)),
  roundTrip: onTables<{ hex?: boolean }>((tables, { hex }) =>
    tablesShape(TableCollection.fromBytes(tables.toBytes()), hex),
  ),
  dump: onTables((tables) => hexOf(tables.toBytes().subarray(0, -UUID_BYTES))),
  samples: onTreeSequence<SampleSelection>((ts, selection) => ts.samples(selection)),
};
