import type { Metric } from "@haplokit/reports";
import type { PageData, PageSample } from "../src/page-data.ts";
import { element } from "./dom.ts";
import { formatNumber, reasonText, STATUSES, statusBadge } from "./text.ts";

interface Column {
  label: string;
  className: string;
  /** What it sorts by. Samples without a value come last either way. */
  value(sample: PageSample): string | number | null | undefined;
  cell?(sample: PageSample): Node | string;
}

export interface TableEvents {
  /** The samples that pass the filters, in the table's order. */
  onRows(samples: PageSample[]): void;
  onPick(sample: PageSample): void;
}

/** The rest are in each sample's details. */
const HEADLINES: Metric[] = [
  "rawReads",
  "keptPercent",
  "viralLoad",
  "meanDepth",
  "failedSequences",
  "absentSequences",
  "failedAmplicons",
  "nPercent",
];
const FALLBACK_METRICS: Metric[] = [
  "adapterPercent",
  "q30Percent",
  "gcPercent",
  "recombinationPercent",
  "templatesPerAmplicon",
];
/** Where the reports give fewer headlines than this, spares make up the number. */
const MIN_METRICS = 4;

const collator = new Intl.Collator("en", { numeric: true });

export function sampleTable(data: PageData, { onRows, onPick }: TableEvents): HTMLElement {
  const { samples } = data;
  const columns = columnsOf(data, onPick).filter(({ value }) => samples.some((sample) => value(sample) != null));
  const rows = new Map(samples.map((sample) => [sample, rowOf(sample, columns)]));
  const searchable = new Map([...rows].map(([sample, row]) => [sample, wordsOf(row)]));
  const body = element("tbody");
  const count = element("span", { className: "count", role: "status" });
  const search = element("input", { type: "search", placeholder: "Filter samples", ariaLabel: "Filter samples" });
  const statuses = element(
    "select",
    { ariaLabel: "Status" },
    new Option("Any status", ""),
    ...STATUSES.map((status) => new Option(status)),
  );
  let order = samples;

  function update(): void {
    const words = search.value.toLowerCase().split(/\s+/);
    const shown = order.filter(
      (sample) =>
        ["", sample.summary.status].includes(statuses.value) &&
        words.every((word) => searchable.get(sample)?.includes(word)),
    );
    body.replaceChildren(...shown.map((sample) => rows.get(sample) as HTMLElement));
    count.textContent = `${shown.length} of ${samples.length} shown`;
    onRows(shown);
  }

  const headers = columns.map((column) => {
    const button = element("button", { type: "button" }, column.label);
    const header = element("th", { scope: "col", className: column.className }, button);
    button.onclick = () => {
      const direction = header.ariaSort === "ascending" ? "descending" : "ascending";
      for (const other of headers) other.ariaSort = other === header ? direction : null;
      order = sorted(samples, column, direction === "ascending" ? 1 : -1);
      update();
    };
    return header;
  });
  search.oninput = statuses.onchange = update;
  update();

  const table = element("table", {}, element("thead", {}, element("tr", {}, ...headers)), body);
  return element(
    "div",
    {},
    element("div", { className: "controls" }, search, statuses, count),
    element("div", { className: "scroller" }, table),
  );
}

function columnsOf({ metrics }: PageData, onPick: TableEvents["onPick"]): Column[] {
  const present = [...HEADLINES, ...FALLBACK_METRICS].filter((wanted) =>
    metrics.some(({ metric }) => metric === wanted),
  );
  const shown = metrics.filter(
    ({ metric }) => HEADLINES.includes(metric) || present.slice(0, MIN_METRICS).includes(metric),
  );
  return [
    {
      label: "Sample",
      className: "name",
      value: ({ summary }) => summary.sample,
      cell: (sample) => element("button", { type: "button", onclick: () => onPick(sample) }, sample.summary.sample),
    },
    {
      label: "Status",
      className: "word",
      value: ({ summary }) => STATUSES.indexOf(summary.status),
      cell: ({ summary }) => statusBadge(summary.status),
    },
    { label: "Reason", className: "reason", value: (sample) => reasonText(sample) || undefined },
    { label: "Control", className: "word", value: ({ summary }) => summary.control },
    { label: "Date", className: "word", value: ({ summary }) => summary.date },
    { label: "Scheme", className: "word", value: ({ summary }) => summary.scheme },
    ...shown.map(
      ({ metric, label, decimals }): Column => ({
        label,
        className: "number",
        value: ({ summary }) => summary[metric],
        cell: ({ summary }) => formatNumber(summary[metric] as number, decimals),
      }),
    ),
  ];
}

function rowOf(sample: PageSample, columns: Column[]): HTMLTableRowElement {
  const cells = columns.map(({ className, value, cell }) =>
    element("td", { className }, value(sample) != null && (cell?.(sample) ?? String(value(sample)))),
  );
  return element("tr", {}, ...cells);
}

/** Numbers are left out, so that typing `12` finds sample 12 and not every depth with those digits. */
function wordsOf(row: HTMLTableRowElement): string {
  const cells = [...row.cells].filter(({ className }) => className !== "number");
  return cells.map(({ textContent }) => textContent?.toLowerCase()).join("\n");
}

function sorted(samples: PageSample[], { value }: Column, sign: number): PageSample[] {
  return [...samples].sort((first, second) => {
    const [a, b] = [value(first), value(second)];
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    return sign * (typeof a === "number" && typeof b === "number" ? a - b : collator.compare(String(a), String(b)));
  });
}
