import type { SequenceCharts } from "../src/page-data.ts";
import { element, figure } from "./dom.ts";
import { formatNumber, statusBadge } from "./text.ts";

const RESULTS: Record<SequenceCharts["result"], () => Node | string> = {
  Success: () => statusBadge("pass"),
  Fail: () => statusBadge("fail"),
  Absent: () => "absent",
  Unknown: () => "unfinished",
};

const COLUMNS: [label: string, className: string, cell: (sequence: SequenceCharts) => Node | string][] = [
  ["Sequence", "word", ({ name }) => name],
  ["Result", "word", ({ result }) => RESULTS[result]()],
  ["Length", "number", ({ length }) => formatNumber(length)],
  ["Mean depth", "number", ({ meanDepth }) => formatNumber(meanDepth, 2)],
  ["% N", "number", ({ nPercent }) => (typeof nPercent === "number" ? formatNumber(nPercent, 2) : "")],
  ["Reason", "reason", ({ errors }) => errors.join("\n")],
];

/** What became of each sequence of a reference that has several. */
export function sequenceTable(sequences: SequenceCharts[]): HTMLElement {
  const headers = COLUMNS.map(([label, className]) => element("th", { scope: "col", className }, label));
  const rows = sequences.map((sequence) =>
    element("tr", {}, ...COLUMNS.map(([, className, cell]) => element("td", { className }, cell(sequence)))),
  );
  const table = element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...headers)),
    element("tbody", {}, ...rows),
  );
  const passed = sequences.filter(({ result }) => result === "Success").length;
  const note = `${passed} of ${sequences.length} gave a consensus. The sample's length, % N and amplicons count only those.`;
  return figure("Sequences", note, element("div", { className: "scroller" }, table));
}
