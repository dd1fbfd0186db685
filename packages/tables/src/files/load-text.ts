import { tooLarge } from "@haplokit/core/internal";
import { type Input, textSource } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import type { TableName, Tables } from "../tables.ts";
import { readTextRows, type TextLayout, type TextRow, type TextRowOptions } from "./text-rows.ts";

/** Each table's text, or an input that holds it. */
export type TextTables = Record<"nodes" | "edges", string | Input> &
  Partial<Record<Exclude<TableName, "provenances">, string | Input>>;

export interface LoadTextOptions extends TextRowOptions {
  /** By default, the right end of the last edge. */
  sequenceLength?: number;
}

const MAX_IMPLIED_POPULATIONS = 1 << 20;

interface Reader extends TextLayout {
  add(tables: Tables, row: TextRow): void;
}

const READERS: Record<keyof TextTables, Reader> = {
  nodes: {
    required: ["is_sample", "time"],
    optional: ["id", "population", "individual", "metadata"],
    add: ({ nodes }, row) =>
      nodes.addRow({
        flags: Number(row.number("is_sample") !== 0),
        time: row.number("time"),
        population: row.optional("population"),
        individual: row.optional("individual"),
        metadata: row.metadata,
      }),
  },
  edges: {
    required: ["left", "right", "parent", "child"],
    optional: ["metadata"],
    add({ edges }, row) {
      const [left, right, parent] = ["left", "right", "parent"].map((name) => row.number(name));
      const { metadata } = row;
      const children = row.isBlank("child") ? [row.number("child")] : row.list("child");
      for (const child of children) edges.addRow({ left, right, parent, child, metadata });
    },
  },
  sites: {
    required: ["position", "ancestral_state"],
    optional: ["id", "metadata"],
    add: ({ sites }, row) =>
      sites.addRow({
        position: row.number("position"),
        ancestralState: row.text("ancestral_state"),
        metadata: row.metadata,
      }),
  },
  mutations: {
    required: ["site", "node", "derived_state"],
    optional: ["id", "time", "parent", "metadata"],
    add: ({ mutations }, row) =>
      mutations.addRow({
        site: row.number("site"),
        node: row.number("node"),
        time: row.isBlank("time") || row.text("time").trim() === "unknown" ? null : row.number("time"),
        derivedState: row.text("derived_state"),
        parent: row.optional("parent"),
        metadata: row.metadata,
      }),
  },
  individuals: {
    required: ["flags"],
    optional: ["id", "location", "parents", "metadata"],
    add: ({ individuals }, row) =>
      individuals.addRow({
        flags: row.number("flags"),
        location: row.decimals("location"),
        parents: row.list("parents"),
        metadata: row.metadata,
      }),
  },
  populations: {
    required: ["metadata"],
    optional: ["id"],
    add: ({ populations }, row) => populations.addRow({ metadata: row.metadata }),
  },
  migrations: {
    required: ["left", "right", "node", "source", "dest", "time"],
    optional: ["metadata"],
    add({ migrations }, row) {
      const [left, right, node, source, dest, time] = this.required.map((name) => row.number(name));
      migrations.addRow({ left, right, node, source, dest, time, metadata: row.metadata });
    },
  },
};

async function readRows(tables: Tables, name: keyof TextTables, input: Input, options: LoadTextOptions) {
  const reader = READERS[name];
  let checksIds = reader.optional.includes("id");
  await readTextRows(input, reader, options, (row) => {
    const id = tables[name].numRows;
    // As in tskit, the column is not used. But a table that was sorted or filtered since now means something else.
    if (checksIds && !row.isBlank("id") && Number(row.text("id")) !== id) {
      options.onWarning?.(
        `row ${id} of ${inputName(input)} has another id, but ids are taken from the order of the rows`,
      );
      checksIds = false;
    }
    reader.add(tables, row);
  });
}

/** Fills the empty `tables`. */
export async function loadText(tables: Tables, texts: TextTables, options: LoadTextOptions): Promise<void> {
  for (const name of Object.keys(READERS) as (keyof TextTables)[]) {
    const text = texts[name];
    if (text !== undefined)
      await readRows(tables, name, typeof text === "string" ? textSource(text, name) : text, options);
  }
  tables.sequenceLength = options.sequenceLength || tables.edges.right.reduce((a, b) => Math.max(a, b), 0);
  if (texts.populations === undefined) {
    const count = tables.nodes.population.reduce((a, b) => Math.max(a, b), -1) + 1;
    if (count > MAX_IMPLIED_POPULATIONS) {
      throw tooLarge("what the nodes imply without a table of them", MAX_IMPLIED_POPULATIONS, "populations");
    }
    tables.populations.setColumns({ metadata: [], metadataOffset: new Uint32Array(count + 1) });
  }
}
