// tskit's text tables: a header line, then a row a line, with tabs between cells and metadata in base64.
import { HaplokitError } from "@haplokit/core";
import { checkWhole, invalidOption, quote, tooLarge } from "@haplokit/core/internal";
import { formatFixed, formatFloat } from "@haplokit/core/internal/text";
import { MetadataTable } from "../columns/metadata-table.ts";
import { canonicalJson } from "../metadata/json.ts";
import { NODE_IS_SAMPLE } from "../rows/nodes.ts";
import type { TableName, Tables } from "../tables.ts";

export interface DumpTextOptions {
  /** The decimals of node times and of edge and site positions. 6 by default. */
  precision?: number;
  /** Show metadata that can be decoded as JSON, which is for reading: it cannot be loaded again. */
  decodeMetadata?: boolean;
}

type Cells = Record<string, (row: number) => string | number>;

const MAX_PRECISION = 100;
const MAX_CELL_BYTES = 1 << 27;
const BYTES_A_CALL = 1 << 12;

export function checkPrecision(precision: number): void {
  checkWhole("the precision", precision, 0, MAX_PRECISION);
}

function base64(bytes: Uint8Array): string {
  if (bytes.length > MAX_CELL_BYTES) throw tooLarge("a row's metadata as text", MAX_CELL_BYTES, "bytes");
  let binary = "";
  for (let at = 0; at < bytes.length; at += BYTES_A_CALL) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BYTES_A_CALL));
  }
  return btoa(binary);
}

/** In JSON, a raw tab or line break can only be spacing. */
const onOneLine = (text: string): string => text.replace(/[\t\r\n]+/g, " ");

function cellsOf(tables: Tables, name: TableName, precision: number): Cells {
  const { nodes, edges, sites, mutations, individuals, migrations, provenances } = tables;
  const id = (row: number) => row;
  const plain = (column: ArrayLike<number>) => (row: number) => column[row];
  const fixed = (column: Float64Array) => (row: number) => formatFixed(column[row], precision);
  const float = (column: Float64Array) => (row: number) => formatFloat(column[row]);
  const cells: Record<TableName, Cells> = {
    nodes: {
      id,
      is_sample: (row) => nodes.flags[row] & NODE_IS_SAMPLE,
      time: fixed(nodes.time),
      population: plain(nodes.population),
      individual: plain(nodes.individual),
    },
    edges: {
      left: fixed(edges.left),
      right: fixed(edges.right),
      parent: plain(edges.parent),
      child: plain(edges.child),
    },
    sites: { position: fixed(sites.position), ancestral_state: (row) => sites.ancestralStateOf(row) },
    mutations: {
      site: plain(mutations.site),
      node: plain(mutations.node),
      time: (row) => (Number.isNaN(mutations.time[row]) ? "unknown" : formatFloat(mutations.time[row])),
      derived_state: (row) => mutations.derivedStateOf(row),
      parent: plain(mutations.parent),
    },
    individuals: {
      id,
      flags: plain(individuals.flags),
      location: (row) => Array.from(individuals.getRow(row).location, formatFloat).join(","),
      parents: (row) => individuals.getRow(row).parents.join(","),
    },
    populations: { id },
    migrations: {
      left: float(migrations.left),
      right: float(migrations.right),
      node: plain(migrations.node),
      source: plain(migrations.source),
      dest: plain(migrations.dest),
      time: float(migrations.time),
    },
    provenances: {
      id,
      timestamp: (row) => onOneLine(provenances.getRow(row).timestamp),
      record: (row) => onOneLine(provenances.getRow(row).record),
    },
  };
  if (!Object.hasOwn(cells, name)) throw invalidOption(`there is no table ${quote(String(name))}`);
  return cells[name];
}

function checkStates({ sites, mutations }: Tables, name: TableName): void {
  const states = name === "sites" ? sites.ancestralState : name === "mutations" ? mutations.derivedState : undefined;
  if (!states || ![..."\t\n\r"].some((char) => states.includes(char.charCodeAt(0)))) return;
  throw new HaplokitError(
    "HAPLOKIT_BAD_ALLELE",
    `the ${name} have a state with a tab or line break, which text cannot hold`,
  );
}

export function* textLines(tables: Tables, name: TableName, options: DumpTextOptions): Generator<string> {
  const { precision = 6, decodeMetadata = false } = options;
  checkPrecision(precision);
  checkStates(tables, name);
  const cells = cellsOf(tables, name, precision);
  const table = tables[name];
  if (table instanceof MetadataTable) {
    cells.metadata = (row) => {
      const decoded = decodeMetadata && table.metadataObject(row);
      return decoded ? canonicalJson(decoded) : base64(table.metadataBytes(row));
    };
  }
  // tskit ends these two tables' rows with a tab.
  const ending = name === "migrations" || name === "provenances" ? "\t\n" : "\n";
  const writers = Object.values(cells);
  yield `${Object.keys(cells).join("\t")}\n`;
  for (let row = 0; row < table.numRows; row++) yield writers.map((cell) => cell(row)).join("\t") + ending;
}
