import { existsSync, readFileSync } from "node:fs";

/** Linux's own figure. `maxRSS` will not do, since a process inherits its parent's. */
export const STATUS_FILE = "/proc/self/status";

export function peakMbIn(status: string): number {
  return (Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) * 1024) / 1e6;
}

export function ownStatus(): string | undefined {
  return existsSync(STATUS_FILE) ? readFileSync(STATUS_FILE, "utf8") : undefined;
}
