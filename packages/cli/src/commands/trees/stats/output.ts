import { formatCell } from "@haplokit/io/internal/table";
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
const MAX_CACHED = 100_000;

function cellsOf({ size, breakpoints, labels }: Axis): (place: number) => string {
  const cellsAt = (i: number) =>
    breakpoints
      ? `${breakpoints[i]}\t${breakpoints[i + 1]}\t`
      : `${labels ? [labels[i]].flat().map(cell).join("\t") : i}\t`;
  if (size > MAX_CACHED) return cellsAt;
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

const NUMBERS_A_PIECE = 1000;

/** What follows each of the values: a comma, with the brackets of the lists that end there and of those that start. */
function separators(shape: readonly number[]): (count: number) => string {
  const texts = shape.map((_, ended) => `${"]".repeat(ended)},${"[".repeat(ended)}`);
  return (count) => {
    let ended = 0;
    for (let rest = count; ended < shape.length && rest % shape[shape.length - 1 - ended] === 0; ended++)
      rest /= shape[shape.length - 1 - ended];
    return texts[ended] ?? "]".repeat(ended);
  };
}

const emptyLists = ([size, ...inner]: readonly number[]): unknown[] =>
  Array.from({ length: size }, () => emptyLists(inner));

function* nestedJson(values: ArrayLike<number>, shape: readonly number[]): Generator<string> {
  const after = separators(shape);
  let text = values.length > 0 ? "[".repeat(shape.length) : JSON.stringify(emptyLists(shape));
  for (let count = 1; count <= values.length; count++) {
    text += (Number.isFinite(values[count - 1]) ? values[count - 1] : "null") + after(count);
    if (count % NUMBERS_A_PIECE > 0) continue;
    yield text;
    text = "";
  }
  yield text;
}

function* axisJson({ breakpoints, ...axis }: Axis): Generator<string> {
  if (!breakpoints) return yield JSON.stringify(axis);
  yield `${JSON.stringify(axis).slice(0, -1)},"breakpoints":`;
  yield* nestedJson(breakpoints, [breakpoints.length]);
  yield "}";
}

/** Each result as its `toJSON` has it, in pieces, since a matrix can outgrow a string. */
export function* jsonPieces(results: Map<string, StatResult>): Generator<string> {
  let opening = "{";
  for (const [name, { shape, axes, values }] of results) {
    yield `${opening}"${name.replaceAll("-", "_")}":{"shape":[${shape}],"axes":[`;
    for (const [i, axis] of axes.entries()) {
      if (i > 0) yield ",";
      yield* axisJson(axis);
    }
    yield '],"values":';
    yield* nestedJson(values, shape);
    opening = "},";
  }
  yield "}}\n";
}
