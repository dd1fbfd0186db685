import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { type Input, readTextBlocks, type TextOptions, textSource } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal";
import type { TableCollection, TableName } from "../table-collection.ts";

/** Each table's text, or an input that holds it. */
export type TextTables = Record<"nodes" | "edges", string | Input> &
  Partial<Record<Exclude<TableName, "provenances">, string | Input>>;

export interface LoadTextOptions extends Omit<TextOptions, "name"> {
  /** By default, the right end of the last edge. */
  sequenceLength?: number;
  /** Whether only tabs part the cells, so that one may be empty. If false, any run of blanks does. True by default. */
  strict?: boolean;
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MAX_IMPLIED_POPULATIONS = 1 << 20;

/** One row's cells, by the header's names. */
class TextRow {
  readonly #columns: Map<string, number>;
  readonly #cells: string[];

  constructor(columns: Map<string, number>, cells: string[]) {
    this.#columns = columns;
    this.#cells = cells;
  }

  text(name: string): string {
    return this.#cells[this.#columns.get(name) ?? -1] ?? "";
  }

  number(name: string, cell = this.text(name)): number {
    if (NUMBER.test(cell.trim())) return Number(cell);
    throw new HaplokitError("HAPLOKIT_BAD_NUMBER", `${name} is ${quote(cell)}, which is not a number`);
  }

  optional(name: string): number | undefined {
    return this.text(name).trim() === "" ? undefined : this.number(name);
  }

  list(name: string): number[] {
    const cell = this.text(name).trim();
    return cell === "" ? [] : cell.split(",").map((item) => this.number(name, item));
  }

  get metadata(): Uint8Array {
    try {
      return Uint8Array.from(atob(this.text("metadata")), (char) => char.charCodeAt(0));
    } catch {
      throw new HaplokitError(
        "HAPLOKIT_METADATA_DECODING",
        `the metadata ${quote(this.text("metadata"))} is not base64`,
      );
    }
  }
}

type Reader = [required: string[], add: (tables: TableCollection, row: TextRow) => void];

const READERS: Record<keyof TextTables, Reader> = {
  nodes: [
    ["is_sample", "time"],
    ({ nodes }, row) =>
      nodes.addRow({
        flags: Number(row.number("is_sample") !== 0),
        time: row.number("time"),
        population: row.optional("population"),
        individual: row.optional("individual"),
        metadata: row.metadata,
      }),
  ],
  edges: [
    ["left", "right", "parent", "child"],
    ({ edges }, row) => {
      const [left, right, parent] = ["left", "right", "parent"].map((name) => row.number(name));
      for (const child of row.text("child").split(",")) {
        edges.addRow({ left, right, parent, child: row.number("child", child), metadata: row.metadata });
      }
    },
  ],
  sites: [
    ["position", "ancestral_state"],
    ({ sites }, row) =>
      sites.addRow({
        position: row.number("position"),
        ancestralState: row.text("ancestral_state"),
        metadata: row.metadata,
      }),
  ],
  mutations: [
    ["site", "node", "derived_state"],
    ({ mutations }, row) =>
      mutations.addRow({
        site: row.number("site"),
        node: row.number("node"),
        time: row.text("time").trim() === "unknown" ? null : row.optional("time"),
        derivedState: row.text("derived_state"),
        parent: row.optional("parent"),
        metadata: row.metadata,
      }),
  ],
  individuals: [
    ["flags"],
    ({ individuals }, row) =>
      individuals.addRow({
        flags: row.number("flags"),
        location: row.list("location"),
        parents: row.list("parents"),
        metadata: row.metadata,
      }),
  ],
  populations: [["metadata"], ({ populations }, row) => populations.addRow({ metadata: row.metadata })],
  migrations: [
    ["left", "right", "node", "source", "dest", "time"],
    ({ migrations }, row) => {
      const [left, right, node, source, dest, time] = READERS.migrations[0].map((name) => row.number(name));
      migrations.addRow({ left, right, node, source, dest, time, metadata: row.metadata });
    },
  ],
};

async function readRows(tables: TableCollection, [required, add]: Reader, input: Input, options: LoadTextOptions) {
  const split = (text: string) => (options.strict === false ? text.trim().split(/\s+/) : text.split("\t"));
  let columns: Map<string, number> | undefined;
  let line = 0;
  try {
    for await (const block of readTextBlocks(input, options)) {
      for (const text of block.replace(/\n$/, "").split("\n")) {
        line++;
        // Under a header of `metadata` alone, an empty line is a population.
        if (text.trim() === "" && columns?.size !== 1) continue;
        if (columns) add(tables, new TextRow(columns, split(text)));
        else columns = headerOf(split(text), required);
      }
    }
    if (!columns) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the table is empty");
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file: inputName(input), line: line || undefined }) : error;
  }
}

function headerOf(cells: string[], required: string[]): Map<string, number> {
  const columns = new Map(cells.map((name, i) => [name.trim().toLowerCase(), i]));
  const missing = required.find((name) => !columns.has(name));
  if (missing === undefined) return columns;
  const hint = cells.length === 1 ? "Cells are parted by tabs or, with strict set to false, by spaces." : undefined;
  throw new HaplokitError("HAPLOKIT_MISSING_COLUMN", `the header lacks the column ${missing}`, { hint });
}

/** Fills the empty `tables`, and sorts them. */
export async function loadText(tables: TableCollection, texts: TextTables, options: LoadTextOptions): Promise<void> {
  for (const [name, reader] of Object.entries(READERS)) {
    const text = texts[name as keyof TextTables];
    if (text === undefined) continue;
    await readRows(tables, reader, typeof text === "string" ? textSource(text, name) : text, options);
  }
  tables.sequenceLength = options.sequenceLength || tables.edges.right.reduce((a, b) => Math.max(a, b), 0);
  if (texts.populations === undefined) {
    const count = tables.nodes.population.reduce((a, b) => Math.max(a, b), -1) + 1;
    if (count > MAX_IMPLIED_POPULATIONS) {
      throw new HaplokitError("HAPLOKIT_TOO_LARGE", `a node names population ${count - 1}, but none are given`);
    }
    tables.populations.setColumns({ metadata: [], metadataOffset: new Uint32Array(count + 1) });
  }
  tables.sort();
}
