import { isHaplokitError, type TaskOptions } from "@haplokit/core";
import { type DateOrder, openTable, readText } from "@haplokit/io";
import { withoutCompressionSuffix } from "@haplokit/io/internal/files";
import { MPOX, parseNomenclature, RSV, SARS_COV_2 } from "@haplokit/nomenclature";
import {
  aggregateTable,
  chooseTargets,
  countLineages,
  type Period,
  type RecombinantRule,
  tallyLineages,
  taxonName,
  taxonomyGraph,
} from "@haplokit/taxonomy";
import { FileSink, remembering, stemOf, tsvFile } from "../worker/files.ts";

export { example } from "./example.ts";

const RULES = { "sars-cov-2": SARS_COV_2, mpox: MPOX, rsv: RSV };
/** Lineages that hold these shares of the rows are offered as targets, and ticked at first. */
const [OFFERED_SHARE, TICKED_SHARE] = [0.03, 0.08];

export interface Source {
  table: File;
  key: File;
  virus: keyof typeof RULES;
  column?: string;
  dateColumn?: string;
  dateOrder?: DateOrder;
  worksheet?: string;
  headerLine?: number;
  encoding?: string;
}

interface Grouping {
  source: Source;
  targets: string[];
  recombinants: RecombinantRule;
}

const namesOf = remembering(async ({ key, virus }: Source) =>
  parseNomenclature(await readText(key), { ...RULES[virus], origin: { name: key.name } }),
);

const reading = ({ table: _table, key: _key, virus: _virus, ...options }: Source) => ({
  ...options,
  allowUnknown: true,
});

export async function survey(source: Source, task: TaskOptions) {
  const names = await namesOf(source, task);
  const tally = await tallyLineages(source.table, names, { ...reading(source), ...task });
  const taxonomy = taxonomyGraph(names, tally.keys(), { lenient: true });
  const targetsAt = (minShare: number) => chooseTargets(taxonomy, tally, { minShare }).map(taxonName);
  const ticked = targetsAt(TICKED_SHARE);
  const offered = [...new Set([...ticked, ...targetsAt(OFFERED_SHARE)])];
  offered.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  return { tally, ticked, offered };
}

export async function properName({ source, name }: { source: Source; name: string }, task: TaskOptions) {
  return (await namesOf(source, task)).coaxName(name, { lenient: true });
}

export async function shares({ source, by, ...grouping }: Grouping & { by: Period }, task: TaskOptions) {
  const names = await namesOf(source, task);
  // The survey has already warned of unknown names.
  const count = (period?: Period) =>
    countLineages(source.table, names, { ...reading(source), ...grouping, by: period, onProgress: task.onProgress });
  const overall = await count();
  const dated = await count(by).catch((error) => {
    if (!isHaplokitError(error) || !/^HAPLOKIT_(TABLE_NO_COLUMN|.*DATE)/.test(error.code)) throw error;
    const isUndated = error.code === "HAPLOKIT_TABLE_NO_COLUMN" && !source.dateColumn;
    const why = isUndated ? "If the table has dates, name their column in the options for reading." : error.message;
    task.onWarning?.(`the shares are not shown over time. ${why}`);
    return undefined;
  });
  const undated = (overall[0]?.total ?? 0) - (dated?.reduce((rows, { count }) => rows + count, 0) ?? 0);
  if (dated && undated > 0)
    task.onWarning?.(`the charts leave out ${undated} of the rows, whose date does not tell the ${by}.`);
  const rows = (dated?.length ? dated : overall).map(({ period = "all", group, count, total, share }) => [
    period,
    group,
    count,
    total,
    share,
  ]);
  const table = tsvFile(`${stemOf(source.table)}.shares.tsv`, [
    ["period", "group", "count", "total", "share"],
    ...rows,
  ]);
  return { overall, dated: dated ?? [], table };
}

/** A table that was downloaded here has a column of groups already. */
async function newColumn(source: Source): Promise<string> {
  const header = ["lineage_group", source.column ?? "lineage"];
  const table = await openTable(source.table, { ...reading(source), header });
  await table.close();
  let name = "lineage_group";
  for (let count = 2; table.findColumn(name) !== undefined; count++) name = `lineage_group_${count}`;
  return name;
}

/** The table with each row's group in a new column. */
export async function groupedTable({ source, ...grouping }: Grouping, task: TaskOptions) {
  const sink = new FileSink();
  const options = {
    ...reading(source),
    ...grouping,
    groupColumn: await newColumn(source),
    onProgress: task.onProgress,
  };
  await aggregateTable(source.table, sink, await namesOf(source, task), options);
  const ending = /\.[^./]*$/.exec(withoutCompressionSuffix(source.table.name))?.[0] ?? ".txt";
  return sink.file(`${stemOf(source.table)}.grouped${/xls/i.test(ending) ? ".csv" : ending}`);
}
