import { element, textWidth, tooltip } from "@haplokit/core/internal/svg";
import type { TreeSequence } from "@haplokit/trees";
import { counted } from "../labels.ts";
import type { LabelPlacer, Spot } from "../svg/label-placer.ts";
import { cross, diamond, MUTATION_COLOUR, type Point } from "../svg/symbols.ts";
import { changeOf, type SketchMutation } from "./sketch.ts";
import { MUTATION_FONT } from "./spacing.ts";

/** One mutation, or several that are too close to tell apart. */
export interface Mark {
  along: number;
  readonly mutations: SketchMutation[];
}

const END_GAP = 8;
const MAX_NAMED = 3;
const MAX_IN_TOOLTIP = 30;

/** Marks on a branch from `start` to `end`. A mutation is at its time if `along` is given and all times are known. */
export function marksOn(
  mutations: readonly SketchMutation[],
  [start, end]: number[],
  isUpright: boolean,
  along?: (time: number) => number,
): Mark[] {
  const widest = mutations.reduce((max, { label }) => Math.max(max, textWidth(label, { size: MUTATION_FONT })), 0);
  // On a level branch, labels take turns above and below.
  const gap = isUpright ? 11.5 : Math.max(13, widest / 2 + 2);
  const margin = Math.min(END_GAP, (end - start) / 2);
  const isTimed = along && mutations.every(({ time }) => !Number.isNaN(time));
  const marks: Mark[] = [];
  for (const [i, mutation] of mutations.entries()) {
    const wanted = isTimed ? along(mutation.time) : start + ((i + 1) * (end - start)) / (mutations.length + 1);
    let mark = { along: Math.max(start + margin, Math.min(end - margin, wanted)), mutations: [mutation] };
    while (marks.length > 0 && mark.along - marks[marks.length - 1].along < gap) {
      const earlier = marks.pop() as Mark;
      for (const each of mark.mutations) earlier.mutations.push(each);
      earlier.along += ((mark.along - earlier.along) * mark.mutations.length) / earlier.mutations.length;
      mark = earlier;
    }
    marks.push(mark);
  }
  return marks;
}

/** Several mutations are named if there is room, and otherwise counted. Says how many labels had no room. */
export function drawMark(
  ts: TreeSequence,
  { mutations }: Mark,
  [x, y]: Point,
  isUpright: boolean,
  placer: LabelPlacer,
): { markup: string; numUnplaced: number } {
  const spots: Spot[] = isUpright
    ? [
        [x + 5.5, y, "start"],
        [x - 5.5, y, "end"],
      ]
    : [
        [x, y - 10, "middle"],
        [x, y + 10, "middle"],
      ];
  const place = (label: string) => placer.place(label, MUTATION_FONT, spots, { class: "lab", fill: MUTATION_COLOUR });
  const labels = mutations.map(({ label }) => label).filter(Boolean);
  // Along a level branch, a list would stretch over its neighbours' marks.
  const named =
    labels.length === mutations.length && labels.length <= (isUpright ? MAX_NAMED : 1) ? place(labels.join(", ")) : "";
  const changes = mutations.slice(0, MAX_IN_TOOLTIP).map(({ id }) => changeOf(ts, id));
  const [first, isSeveral] = [mutations[0], mutations.length > 1];
  const classes = mutations.map(({ id }) => `m${id} s${ts.tables.mutations.site[id]}`).join(" ");
  const heading = isSeveral ? counted(mutations.length, "mutation") : `mutation ${first.id}`;
  const markup = element("g", { class: `mut ${isSeveral ? "several " : ""}${classes}` }, [
    tooltip(`${heading}: ${changes.join(", ")}${mutations.length > changes.length ? ", …" : ""}`),
    isSeveral ? diamond(x, y) : cross(x, y),
    named || (isSeveral ? place(`(${mutations.length})`) : ""),
  ]);
  return { markup, numUnplaced: named ? 0 : labels.length };
}
