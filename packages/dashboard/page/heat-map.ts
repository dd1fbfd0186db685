import * as Plot from "@observablehq/plot";
import type { AmpliconLayout, PageSample } from "../src/page-data.ts";
import { GREY, VERMILION } from "./colors.ts";
import { element, figure, legend } from "./dom.ts";
import { formatNumber, shortened } from "./text.ts";

type Row = PageSample & Required<Pick<PageSample, "amplicons">>;

/** Depth is sampled down to about this, and more would change nothing. */
const FULL_DEPTH = 1000;
const COLOR: Plot.ScaleOptions = { type: "log", domain: [1, FULL_DEPTH], scheme: "blues", clamp: true };
const LABELLED_ROWS = 100;
const TALLEST = 1200;
const LETTER_WIDTH = 7.5;
const MARGIN = { top: 4, bottom: 38, right: 12 };

let colorsByDepth: string[] | undefined;

/** One map for each scheme, of the samples in the order given. */
export function heatMaps(
  samples: PageSample[],
  layouts: AmpliconLayout[],
  width: number,
  onPick: (sample: PageSample) => void,
): HTMLElement[] {
  const maps = layouts.flatMap((layout, id) => {
    const rows = samples.filter((sample): sample is Row => sample.amplicons?.layout === id);
    return rows.length > 0 ? heatMap(rows, layout, width, onPick) : [];
  });
  if (maps.length === 0) return [element("p", {}, "None of the samples shown has amplicon depths.")];
  const ramp = Plot.legend({ color: { ...COLOR, label: "Depth (reads)" }, ticks: 3, tickFormat: "d" });
  const key: [string, string][] = [["dropped out: failed, or mostly masked", VERMILION]];
  if (layouts.some(({ sequences }) => sequences)) key.push(["the sequence is absent", GREY]);
  return [element("div", { className: "controls" }, ramp, legend(key)), ...maps, ...leftOut(samples)];
}

function leftOut(samples: PageSample[]): HTMLElement[] {
  const names = samples.flatMap(({ amplicons, summary }) => (amplicons ? [] : summary.sample));
  const listed = names.slice(0, 10).join(", ") + (names.length > 10 ? `, and ${names.length - 10} more` : "");
  return names.length > 0
    ? [element("p", { className: "count" }, `No reads were given to amplicons for ${listed}.`)]
    : [];
}

function heatMap(
  rows: Row[],
  layout: AmpliconLayout,
  width: number,
  onPick: (sample: PageSample) => void,
): HTMLElement {
  const columns = layout.names.length;
  const isLabelled = rows.length <= LABELLED_ROWS;
  const rowHeight = isLabelled ? Math.min(22, TALLEST / rows.length) : Math.max(1, Math.floor(TALLEST / rows.length));
  const labels = rows.map(({ summary }) => shortened(summary.sample, width < 600 ? 12 : 26));
  const left = 16 + LETTER_WIDTH * Math.max(...labels.map(({ length }) => length));
  const every = isLabelled ? 1 : Math.ceil(14 / rowHeight);
  const labelled = rows.map((_, row) => row).filter((row) => row % every === 0);
  const spans = sequenceSpans(layout, (width - left - MARGIN.right) / columns);

  // One image, since tens of thousands of rectangles would make every keystroke in the filter slow.
  const cells = Plot.raster(rows.flatMap(cellColors), {
    width: columns,
    height: rows.length,
    x1: 0.5,
    x2: columns + 0.5,
    imageRendering: "pixelated",
  });
  const plot = Plot.plot({
    width,
    height: MARGIN.top + rowHeight * rows.length + MARGIN.bottom,
    marginTop: MARGIN.top,
    marginBottom: MARGIN.bottom,
    marginRight: MARGIN.right,
    marginLeft: left,
    ariaLabel: `Depth of each amplicon of ${layout.scheme} in each sample`,
    color: { type: "identity" },
    x: {
      label: "Amplicon, in order along the genome",
      labelArrow: false,
      labelAnchor: "center",
      ticks: spans?.map(({ first, last }) => (first + last) / 2),
      tickFormat: (at: number, i: number) => spans?.[i].label ?? (Number.isInteger(at) ? String(at) : ""),
    },
    y: { domain: [rows.length, 0] },
    marks: [
      cells,
      Plot.axisY(labelled, {
        y: (row) => row + 0.5,
        text: (row) => labels[row],
        tickSize: isLabelled ? 0 : 3,
        label: null,
      }),
      Plot.ruleX(spans?.slice(1) ?? [], { x: ({ first }) => first - 0.5 }),
      Plot.frame({ strokeOpacity: 0.3 }),
    ],
  });

  const readout = element("p", { className: "readout" }, "Point at a cell to read it; click for the sample.");
  const cellAt = ({ clientX, clientY }: MouseEvent) => {
    const box = plot.getBoundingClientRect();
    const column = Math.floor(((clientX - box.left - left) / (width - left - MARGIN.right)) * columns);
    return { row: rows[Math.floor((clientY - box.top - MARGIN.top) / rowHeight)] as Row | undefined, column };
  };
  plot.onpointermove = (event) => {
    const { row, column } = cellAt(event);
    if (!row || !(column in layout.names)) return;
    const { depths, dropped } = row.amplicons;
    const depth = depths[column];
    const measured = depth === null ? "the sequence gave no consensus" : `${formatNumber(depth)} reads deep`;
    const state = `${measured}${dropped.includes(column) ? ", dropped out" : ""}`;
    readout.textContent = `${row.summary.sample}, ${layout.names[column]}: ${state}`;
  };
  plot.onclick = (event) => {
    const { row } = cellAt(event);
    if (row) onPick(row);
  };
  return figure(layout.scheme, worstAmplicons(rows, layout) + missingSequences(rows), readout, plot);
}

/** Each sequence's columns, from 1, and as much of its name as fits under them. */
function sequenceSpans({ sequences }: AmpliconLayout, columnWidth: number) {
  return (
    sequences &&
    [...new Set(sequences)].map((name) => {
      const [first, last] = [sequences.indexOf(name) + 1, sequences.lastIndexOf(name) + 1];
      const letters = 2 * Math.floor(((last - first + 1) * columnWidth) / LETTER_WIDTH / 2);
      return { first, last, label: letters < Math.min(4, name.length) ? "" : shortened(name, letters) };
    })
  );
}

/** A sequence that no sample has gets no columns, so it is named here. */
function missingSequences(rows: Row[]): string {
  const samples = rows.filter(({ summary }) => summary.control !== "negative");
  const counts = new Map<string, number>();
  for (const { name, result } of samples.flatMap(({ charts }) => charts.sequences ?? [])) {
    if (result !== "Success") counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const missing = Array.from(counts, ([name, count]) => ({ name, count }));
  return missing.length > 0 ? ` Sequences without a consensus: ${mostOften(missing, samples.length)}.` : "";
}

function cellColors({ amplicons: { depths, dropped } }: Row): string[] {
  colorsByDepth ??= Array.from({ length: FULL_DEPTH + 1 }, (_, depth) => Math.max(1, depth)).map(
    Plot.scale({ color: COLOR }).apply,
  );
  const colors = depths.map((depth) =>
    depth === null ? GREY : (colorsByDepth as string[])[Math.min(depth, FULL_DEPTH)],
  );
  for (const column of dropped) colors[column] = VERMILION;
  return colors;
}

/** An amplicon that drops out across the plate points to its primers rather than to the samples. */
function worstAmplicons(rows: Row[], { names }: AmpliconLayout): string {
  const samples = rows.filter(({ summary }) => summary.control !== "negative");
  const drops = names.map((name) => ({ name, count: 0 }));
  for (const { amplicons } of samples) for (const column of amplicons.dropped) drops[column].count++;
  const worst = drops.filter(({ count }) => count > 0);
  return worst.length === 0 ? "No amplicon dropped out." : `Dropped out: ${mostOften(worst, samples.length)}.`;
}

function mostOften(counts: { name: string; count: number }[], total: number): string {
  const worst = counts.toSorted((a, b) => b.count - a.count).slice(0, 5);
  const listed = worst.map(({ name, count }) => `${name} (${count} of ${total})`).join(", ");
  return counts.length > 5 ? `${listed}, and ${counts.length - 5} more` : listed;
}
