import type { Interval } from "@haplokit/core";
import { axis, element, genomeUnit, px, shortened, textWidth } from "@haplokit/core/internal/svg";
import { formatNumber } from "../labels.ts";
import type { Tick, TimeScale } from "../time-scale.ts";
import { type Box, type Spot, textAt } from "./label-placer.ts";
import { line } from "./symbols.ts";

const TICK_SIZE = 11;
const TICK_LENGTH = 4;
const CAPTION_ROOM = 20;
/** Of an axis along the bottom, with its caption. */
export const LEVEL_AXIS_HEIGHT = 38;

const tickWidth = (label: string) => textWidth(label, { size: TICK_SIZE });
const tickLabel = (spot: Spot, label: string) => textAt(spot, label, TICK_SIZE, { class: "lab" });

/** Centred on `middle` as far as the room from `start` to `end` allows. */
function caption(content: string, middle: number, [start, end]: number[], spotAt: (middle: number) => Spot): string {
  const fitting = shortened(content, end - start);
  const half = textWidth(fitting) / 2;
  return textAt(spotAt(Math.max(start + half, Math.min(end - half, middle))), fitting, 12, { class: "caption" });
}

export const uprightTicks = (scale: TimeScale, length: number): Tick[] => scale.ticks(length, () => 16);

export const uprightAxisWidth = (ticks: readonly Tick[]): number =>
  CAPTION_ROOM + Math.max(0, ...ticks.map(({ label }) => tickWidth(label))) + TICK_LENGTH + 3;

/** An axis up the right edge of `box`, from the pixel of fraction 0 to that of fraction 1. */
export function uprightAxis(
  className: string,
  name: string,
  ticks: readonly Tick[],
  [from, to]: number[],
  box: Box,
): string {
  const x = px(box.right);
  const y = ({ fraction }: Tick) => px(from + fraction * (to - from));
  return element("g", { class: `axis ${className}` }, [
    line(`M${x} ${px(from)}V${px(to)}${ticks.map((tick) => `M${x} ${y(tick)}h${-TICK_LENGTH}`).join("")}`, {}),
    ...ticks.map((tick) => tickLabel([x - TICK_LENGTH - 3, y(tick), "end"], tick.label)),
    caption(name, (from + to) / 2, [box.top, box.bottom], (middle) => [box.left + 6, middle, "middle", true]),
  ]);
}

export const levelTicks = (scale: TimeScale, length: number): Tick[] =>
  scale.ticks(length, (label) => tickWidth(label) + 10);

/** An axis along the top edge of `box`. A label that would stick out of the box is moved in. */
export function levelAxis(
  className: string,
  name: string,
  ticks: readonly Tick[],
  [from, to]: number[],
  box: Box,
): string {
  const y = px(box.top);
  const x = ({ fraction }: Tick) => px(from + fraction * (to - from));
  let taken = -Infinity;
  const labels = ticks
    .toSorted((a, b) => x(a) - x(b))
    .map((tick) => {
      const half = tickWidth(tick.label) / 2;
      const middle = Math.max(box.left + half, Math.min(box.right - half, x(tick)));
      if (middle - half < taken) return "";
      taken = middle + half;
      return tickLabel([middle, y + 13, "middle"], tick.label);
    });
  return element("g", { class: `axis ${className}` }, [
    line(`M${px(from)} ${y}H${px(to)}${ticks.map((tick) => `M${x(tick)} ${y}v${TICK_LENGTH}`).join("")}`, {}),
    ...labels,
    caption(name, (from + to) / 2, [box.left, box.right], (middle) => [middle, y + 31, "middle"]),
  ]);
}

/** Round positions for an axis of `length` pixels, and a caption that gives their unit. */
export function genomeTicks({ left, right }: Interval, length: number): { ticks: Tick[]; name: string } {
  const [unit, unitName] = genomeUnit(Math.min(right, 100 * (right - left)));
  const room = 60 + tickWidth("0") * Math.log10(right / (right - left));
  const ticks = axis(left, right, Math.max(2, Math.min(12, Math.floor(length / room))), [0, 1]).ticks.map(
    (position) => ({
      fraction: (position - left) / (right - left),
      label: formatNumber(position / unit),
    }),
  );
  return { ticks, name: unit === 1 ? "Genome position" : `Genome position (${unitName})` };
}
