import { element, px, textWidth, tooltip } from "@haplokit/core/internal/svg";
import type { TreeSequence } from "@haplokit/trees";
import { counted, formatNumber, labeller } from "../labels.ts";
import { genomeTicks, LEVEL_AXIS_HEIGHT, levelAxis, uprightAxis, uprightAxisWidth, uprightTicks } from "../svg/axes.ts";
import { Figure, MARGIN } from "../svg/figure.ts";
import { type Box, LabelPlacer } from "../svg/label-placer.ts";
import { MUTATION_COLOUR, polygon } from "../svg/symbols.ts";
import { timeCaption } from "../time-scale.ts";
import { intervalText, type Stretch, sketchTrees, stretchOf } from "./choose-trees.ts";
import type { SvgOptions } from "./options.ts";
import { Painter } from "./painter.ts";
import { type Sketch, scaleOf } from "./sketch.ts";
import { BARE_PITCH, checkRoom, LABELLED_PITCH, maxTipsIn, Spacing } from "./spacing.ts";

/** Pixels for the trees unless a width is given, and how far that stretches if nothing need then be left out. */
const [ROOM, ROOM_FOR_ALL] = [1200, 1900];
/** Trees are collapsed rather than fewer than this drawn. */
const MIN_TREES = 4;
const PADDING = 10;
const CAPTION_FONT = 10;
const CAPTION_HEIGHT = 20;
/** Of the band that leads from each tree to its place on the genome. */
const FUNNEL_HEIGHT = 36;
const SITE_LENGTH = 6;
const MAX_SITES = 200;
const SHADE = "#808893";

function plan(ts: TreeSequence, stretch: Stretch, options: SvgOptions): Sketch[] {
  const labelOf = labeller(options.nodeLabels ?? String);
  const isLabelled = ts.samples().some((sample) => labelOf(sample) !== "");
  const wholeTree = Math.max(60, ts.numSamples * (isLabelled ? LABELLED_PITCH : BARE_PITCH)) + 2 * PADDING;
  const freeRoom = wholeTree * stretch.numTrees <= ROOM_FOR_ALL ? ROOM_FOR_ALL : ROOM;
  const room = options.width === undefined ? freeRoom : Math.max(0.6 * options.width, options.width - 90);
  const fitting = Math.max(Math.floor(room / wholeTree), Math.min(MIN_TREES, Math.ceil(room / 200)));
  const count = Math.min(stretch.numTrees, options.maxTrees ?? fitting);
  // More trees than fit make a wider picture, if its width is free.
  const share = room / (options.width === undefined ? Math.min(count, fitting) : count) - 2 * PADDING;
  return sketchTrees(ts, stretch, count, (numTips) => maxTipsIn(share, numTips, isLabelled, options), options);
}

/** A tick for each site. Too many to tell apart would only be a bar. */
function siteTicks(ts: TreeSequence, { left, right }: Stretch, x: (position: number) => number, y: number): string {
  const { sites } = ts.tables;
  const positions = sites.position.subarray(sites.firstFrom(left), sites.firstFrom(right));
  if (positions.length === 0 || positions.length > MAX_SITES) return "";
  const d = Array.from(positions, (position) => `M${px(x(position))} ${px(y)}v${-SITE_LENGTH}`).join("");
  return element("path", { class: "sites", stroke: MUTATION_COLOUR, d });
}

/** The shade behind a tree, which narrows to its interval on the axis, and a caption that gives that interval. */
function backdrop({ index, interval }: Sketch, box: Box, x: (position: number) => number, isDark: boolean): string {
  const { left, top, right, bottom } = box;
  const [floor, axis] = [bottom + CAPTION_HEIGHT, bottom + CAPTION_HEIGHT + FUNNEL_HEIGHT];
  const [from, to] = [x(interval.left), Math.max(x(interval.right), x(interval.left) + 1)];
  const caption = intervalText(interval);
  const placer = new LabelPlacer({ ...box, bottom: floor });
  return element("g", { class: `background t${index}` }, [
    tooltip(`tree ${index}: ${caption}`),
    polygon(
      [
        [left, top],
        [right, top],
        [right, floor],
        [to, axis - SITE_LENGTH],
        [to, axis],
        [from, axis],
        [from, axis - SITE_LENGTH],
        [left, floor],
      ],
      { fill: SHADE, "fill-opacity": isDark ? 0.12 : 0.04, stroke: SHADE, "stroke-opacity": 0.45, "stroke-width": 0.5 },
    ),
    placer.place(caption, CAPTION_FONT, [[(left + right) / 2, bottom + 12, "middle"]], { class: "lab" }),
  ]);
}

export function drawSequenceFigure(ts: TreeSequence, options: SvgOptions): string {
  const stretch = stretchOf(ts, options);
  const sketches = plan(ts, stretch, options);
  const { timeAxis = true, timeLabel = timeCaption(ts.tables.timeUnits, options.timeScale ?? "time") } = options;
  const scale = scaleOf(sketches, options);
  const spacing = new Spacing(sketches, true);
  const painter = new Painter(ts, sketches, options);
  const figure = new Figure(options, painter.legend());
  const numSlots = Math.max(1, ...sketches.map(({ tips }) => tips.length));
  const length = Math.max(spacing.length(scale), timeAxis ? Math.min(240, textWidth(timeLabel) - 30) : 0);

  const axisWidth = timeAxis ? uprightAxisWidth([length, 60, 2000].flatMap((each) => uprightTicks(scale, each))) : 0;
  const left = MARGIN + (axisWidth && axisWidth + 6);
  const captions = sketches.map(({ interval }) => textWidth(intervalText(interval), { size: CAPTION_FONT }) + 2);
  const treeWidth = numSlots * spacing.pitch(ROOM / sketches.length - 2 * PADDING, numSlots) + 2 * PADDING;
  const plotWidth = Math.max(260, sketches.length * Math.max(treeWidth, ...captions));
  const width = options.width ?? Math.ceil(Math.max(figure.minWidth, left + plotWidth + 2 * MARGIN));
  const right = width - 2 * MARGIN;
  const panelWidth = (right - left) / sketches.length;
  checkRoom(right - left - 2 * PADDING * sketches.length, "width");
  const pitch = (panelWidth - 2 * PADDING) / numSlots;

  const below = CAPTION_HEIGHT + FUNNEL_HEIGHT + LEVEL_AXIS_HEIGHT + figure.bottom(width);
  const height = options.height ?? Math.ceil(figure.top + spacing.headroom + length + spacing.footroom(pitch) + below);
  const [top, bottom] = [figure.top, height - below];
  const room = options.height && bottom - top;
  const [oldest, youngest] = [top + spacing.headroom, bottom - spacing.footroom(pitch, room)];
  checkRoom(youngest - oldest, "height");

  const x = (position: number) => left + ((position - stretch.left) / (stretch.right - stretch.left)) * (right - left);
  const trees = sketches.flatMap((sketch, i) => {
    const bounds = { left: left + i * panelWidth, top, right: left + (i + 1) * panelWidth, bottom };
    return [
      backdrop(sketch, bounds, x, i % 2 === 0),
      painter.paint(sketch, {
        bounds,
        isUpright: true,
        start: bounds.left + (panelWidth - sketch.tips.length * pitch) / 2,
        pitch,
        along: (time) => youngest + scale.fraction(time) * (oldest - youngest),
        rootBranch: spacing.rootBranch,
        turnsLabels: spacing.turnsLabels(pitch),
        labelLength: spacing.labelLength(room),
      }),
    ];
  });
  painter.warnOfUnplacedLabels();
  const axisTop = bottom + CAPTION_HEIGHT + FUNNEL_HEIGHT;
  const { ticks, name } = genomeTicks(stretch, right - left);
  const numTrees = counted(stretch.numTrees, "tree");
  const caption =
    sketches.length < stretch.numTrees ? `${name}; ${formatNumber(sketches.length)} of ${numTrees}` : name;
  const timeTicks = uprightTicks(scale, youngest - oldest);
  return new Figure(options, painter.legend()).render("tree-sequence", `${numTrees} along a genome`, width, height, [
    timeAxis
      ? uprightAxis("time-axis", timeLabel, timeTicks, [youngest, oldest], {
          left: MARGIN,
          top,
          right: left - 6,
          bottom: axisTop,
        })
      : "",
    ...trees,
    options.omitSites ? "" : siteTicks(ts, stretch, x, axisTop),
    levelAxis("genome-axis", caption, ticks, [left, right], {
      left: 2,
      top: axisTop,
      right: width - 2,
      bottom: height,
    }),
  ]);
}
