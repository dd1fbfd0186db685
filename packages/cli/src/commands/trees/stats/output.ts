import { formatCell } from "@haplokit/io/internal";
import type { Axis, StatResult } from "@haplokit/stats";

const cell = (value: string | number) => formatCell(String(value), "\t");

function headingsOf(axis: Axis, axes: readonly Axis[]): string[] {
  if (axis.name === "window") return ["left", "right"];
  if (axis.name === "timeWindow") return ["time_start", "time_end"];
  if (axis.name === "index") return Array.from(axis.labels?.[0] as string[], (_, place) => `set${place + 1}`);
  return [
    axis.name === "count" && axes.filter(({ name }) => name === "count").length > 1 ? `count_${axis.set}` : axis.name,
  ];
}

/** The two axes of a matrix are numbered. */
function headings(axes: readonly Axis[]): string[] {
  const names = axes.flatMap((axis) => headingsOf(axis, axes));
  return names.map((name, i) => {
    const first = names.indexOf(name);
    return first === names.lastIndexOf(name) ? name : `${name}${i - first + 1}`;
  });
}

/** An axis may have millions of places, and only a short one has its cells kept. */
const MOST_KEPT = 100_000;

function cellsOf({ size, breakpoints, labels }: Axis): (place: number) => string {
  const cellsAt = (i: number) =>
    breakpoints
      ? `${breakpoints[i]}\t${breakpoints[i + 1]}\t`
      : `${labels ? [labels[i]].flat().map(cell).join("\t") : i}\t`;
  if (size > MOST_KEPT) return cellsAt;
  const kept = Array.from({ length: size }, (_, i) => cellsAt(i));
  return (i) => kept[i];
}

/** A row for each place on the axes, which the results share, and a column for each result. */
export function* tsvLines(results: Map<string, StatResult>): Generator<string> {
  const columns = Array.from(results.values(), ({ values }) => values);
  const [{ axes }] = results.values();
  const names = Array.from(results.keys(), (name) => name.replaceAll("-", "_"));
  yield `${[...headings(axes), ...names].map(cell).join("\t")}\n`;
  const cells = axes.map(cellsOf);
  for (let row = 0; row < columns[0].length; row++) {
    let line = columns.map((values) => values[row]).join("\t");
    for (let axis = axes.length - 1, rest = row; axis >= 0; rest = Math.floor(rest / axes[axis--].size))
      line = cells[axis](rest % axes[axis].size) + line;
    yield `${line}\n`;
  }
}

function* nestedJson(values: Float64Array, [size, ...inner]: readonly number[]): Generator<string> {
  if (size === undefined || (inner.length === 0 && size <= MOST_KEPT)) {
    yield size === undefined ? JSON.stringify(values[0]) : `[${values.join().replace(/NaN|-?Infinity/g, "null")}]`;
    return;
  }
  const step = values.length / size;
  yield "[";
  for (let i = 0; i < size; i++) {
    if (i > 0) yield ",";
    yield* nestedJson(values.subarray(i * step, (i + 1) * step), inner);
  }
  yield "]";
}

/** Each result as its `toJSON` has it, in pieces, since a matrix can outgrow a string. */
export function* jsonPieces(results: Map<string, StatResult>): Generator<string> {
  const withLists = (axis: Axis) => ({ ...axis, breakpoints: axis.breakpoints && Array.from(axis.breakpoints) });
  let opening = "{";
  for (const [name, { shape, axes, values }] of results) {
    yield `${opening}"${name.replaceAll("-", "_")}":{"shape":[${shape}],"axes":${JSON.stringify(axes.map(withLists))},"values":`;
    yield* nestedJson(values, shape);
    opening = "},";
  }
  yield "}}\n";
}
