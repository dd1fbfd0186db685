import { jsonPath, type Path } from "./validate.ts";

/** Figures of a valid report that contradict each other. */
export interface ReportWarning {
  /** A JSON path, or for a table the line and column. */
  readonly path: string;
  readonly message: string;
}

type Figure = number | null | undefined;

const MAX_WARNINGS = 100;

/** In a report of several samples, the path of the one that a warning is about. Otherwise it is empty. */
export const partOf = (path: string): string => /^\$\.(samples|files)\[\d+\]/.exec(path)?.[0] ?? "";

/** Collects warnings. A check passes if one of its figures is absent. */
export class Consistency {
  readonly #warnings: ReportWarning[] = [];
  readonly #parts = new Set<string>();
  #unlisted = 0;

  get warnings(): ReportWarning[] {
    const rest = this.#unlisted > 0 ? [{ path: "$", message: `has ${this.#unlisted} more warnings` }] : [];
    return [...this.#warnings, ...rest];
  }

  warn(place: Path | string, message: string): void {
    const path = typeof place === "string" ? place : jsonPath(place);
    const part = partOf(path);
    // A sample's first warning is always listed, since it decides the sample's status.
    if (this.#warnings.length >= MAX_WARNINGS && this.#parts.has(part)) this.#unlisted++;
    else this.#warnings.push({ path, message });
    this.#parts.add(part);
  }

  /** `source` completes "is 5, but … 6". */
  equal(place: Path | string, found: Figure, source: string, expected: Figure, tolerance = 0): void {
    if (typeof found !== "number" || typeof expected !== "number" || !Number.isFinite(expected)) return;
    if (Math.abs(found - expected) <= tolerance) return;
    this.warn(place, `is ${found}, but ${source} ${Math.round(expected * 1e4) / 1e4}`);
  }

  atMost(place: Path, found: Figure, limitName: string, limit: Figure): void {
    if (typeof found !== "number" || typeof limit !== "number" || found <= limit) return;
    this.warn(place, `is ${found}, more than ${limitName}, ${limit}`);
  }
}
