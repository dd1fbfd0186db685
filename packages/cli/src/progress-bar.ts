import type { Progress } from "@haplokit/core";

const REDRAW_MS = 100;
/** Work that is done sooner shows no bar at all. */
const FIRST_DRAW_MS = 500;
const BAR_WIDTH = 30;
const ERASE_LINE = "\r\x1b[K";

export class ProgressBar {
  readonly #terminal: NodeJS.WriteStream;
  #nextDraw = performance.now() + FIRST_DRAW_MS;
  #visible = false;

  constructor(terminal: NodeJS.WriteStream) {
    this.#terminal = terminal;
  }

  update(progress: Progress): void {
    if (performance.now() < this.#nextDraw) return;
    this.#nextDraw = performance.now() + REDRAW_MS;
    this.#visible = true;
    this.#terminal.write(ERASE_LINE + describeProgress(progress).slice(0, (this.#terminal.columns || 80) - 1));
  }

  clear(): void {
    if (this.#visible) this.#terminal.write(ERASE_LINE);
    this.#visible = false;
  }
}

export function describeProgress({ done, total, unit }: Progress): string {
  const amount = unit === "bytes" ? `${(done / 1e6).toFixed(1)} MB` : `${done.toLocaleString("en")} ${unit}`;
  if (!total) return amount;
  const share = Math.min(1, done / total);
  return `[${"#".repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH)}] ${Math.floor(share * 100)}%  ${amount}`;
}
