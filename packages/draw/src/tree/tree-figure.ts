import { textWidth } from "@haplokit/core/internal/svg";
import type { Tree } from "@haplokit/trees";
import { counted, labeller } from "../labels.ts";
import { LEVEL_AXIS_HEIGHT, levelAxis, levelTicks, uprightAxis, uprightAxisWidth, uprightTicks } from "../svg/axes.ts";
import { Figure, MARGIN } from "../svg/figure.ts";
import { timeCaption } from "../time-scale.ts";
import { Collapser } from "./collapse.ts";
import type { SvgOptions } from "./options.ts";
import { Painter } from "./painter.ts";
import { scaleOf, sketchTree } from "./sketch.ts";
import { checkRoom, MAX_LEVEL_LABEL_WIDTH, maxTipsIn, Spacing } from "./spacing.ts";

/** Pixels from the first tip to the last, beyond which a tree is collapsed unless a size is given. */
const ROOM = 1000;
/** About what the axis, title and legend take, for choices that must come before they are known. */
const TRIMMINGS = 90;
const AXIS_GAP = 8;

function plan(tree: Tree, options: SvgOptions) {
  const labelOf = labeller(options.nodeLabels ?? String);
  const labels = tree
    .leaves(options.root)
    .slice(0, ROOM)
    .map((leaf) => textWidth(labelOf(leaf)));
  const widest = Math.max(0, ...labels);
  const collapser = new Collapser(tree, options);
  const roomIn = (size?: number) => (size === undefined ? ROOM : Math.max(0.6 * size, size - TRIMMINGS));
  const fitsLevel = widest <= MAX_LEVEL_LABEL_WIDTH && collapser.numTips * (widest + 6) <= roomIn(options.width);
  const isUpright = options.orientation === undefined ? fitsLevel : options.orientation === "top";
  const room = roomIn(isUpright ? options.width : options.height);
  const roots = collapser.collapse(maxTipsIn(room, collapser.numTips, widest > 0, options));
  return { isUpright, sketch: sketchTree(tree, roots, options), numTips: collapser.numTips };
}

export function drawTreeFigure(tree: Tree, options: SvgOptions): string {
  const { isUpright, sketch, numTips } = plan(tree, options);
  const { timeAxis = true, timeLabel = timeCaption(tree.treeSequence.tables.timeUnits, options.timeScale ?? "time") } =
    options;
  const scale = scaleOf([sketch], options);
  const spacing = new Spacing([sketch], isUpright);
  const painter = new Painter(tree.treeSequence, [sketch], options);
  const figure = new Figure(options, painter.legend());
  const numSlots = Math.max(1, sketch.tips.length);
  // The tips' room has this much on either side, for the labels of the outermost branches.
  const padding = sketch.nodes.some(({ mutations }) => mutations.length > 0) ? 12 : 4;
  const breadth = Math.max(20, numSlots * spacing.pitch(ROOM, numSlots)) + 2 * padding;
  const length = Math.max(spacing.length(scale), timeAxis ? Math.min(240, textWidth(timeLabel) - 30) : 0);

  // Ticks are not known until the height is, so the width allows for those of a long axis.
  const axisWidth =
    timeAxis && isUpright ? uprightAxisWidth([length, 60, 2000].flatMap((each) => uprightTicks(scale, each))) : 0;
  const axisHeight = timeAxis && !isUpright ? LEVEL_AXIS_HEIGHT : 0;
  const left = MARGIN + (axisWidth && axisWidth + AXIS_GAP);
  const plotWidth = isUpright ? breadth : spacing.headroom + length + spacing.footroom(0);
  const width = options.width ?? Math.ceil(Math.max(figure.minWidth, left + plotWidth + MARGIN));
  const pitchIn = (pixels: number) => (pixels - 2 * padding) / numSlots;
  const plotHeight = isUpright ? spacing.headroom + length + spacing.footroom(pitchIn(width - MARGIN - left)) : breadth;
  const height = options.height ?? Math.ceil(figure.top + plotHeight + axisHeight + figure.bottom(width));
  const bounds = { left, top: figure.top, right: width - MARGIN, bottom: height - figure.bottom(width) - axisHeight };

  const [horizontal, vertical] = [
    [bounds.left, bounds.right],
    [bounds.top, bounds.bottom],
  ];
  const [[start, end], [head, foot]] = isUpright ? [horizontal, vertical] : [vertical, horizontal];
  const pitch = pitchIn(end - start);
  const room = (isUpright ? options.height : options.width) && foot - head;
  const [oldest, youngest] = [head + spacing.headroom, foot - spacing.footroom(pitch, room)];
  checkRoom(end - start - 2 * padding, isUpright ? "width" : "height");
  checkRoom(youngest - oldest, isUpright ? "height" : "width");
  const drawing = painter.paint(sketch, {
    bounds,
    isUpright,
    start: start + padding,
    pitch,
    along: (time) => youngest + scale.fraction(time) * (oldest - youngest),
    rootBranch: spacing.rootBranch,
    turnsLabels: spacing.turnsLabels(pitch),
    labelLength: spacing.labelLength(room),
  });
  painter.warnOfUnplacedLabels();
  const ends = [youngest, oldest];
  const axis = isUpright
    ? uprightAxis("time-axis", timeLabel, uprightTicks(scale, youngest - oldest), ends, {
        ...bounds,
        left: MARGIN,
        right: left - AXIS_GAP,
      })
    : levelAxis("time-axis", timeLabel, levelTicks(scale, youngest - oldest), ends, {
        left: 2,
        right: width - 2,
        top: bounds.bottom + 2,
        bottom: height,
      });
  return new Figure(options, painter.legend()).render(
    "tree-figure",
    `A tree of ${counted(numTips, "tip")}`,
    width,
    height,
    [timeAxis ? axis : "", drawing],
  );
}
