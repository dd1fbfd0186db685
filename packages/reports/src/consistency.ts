import { jsonPath, type Path } from "./validate.ts";

/** Figures of a valid report that contradict each other. */
export interface ReportWarning {
  /** A JSON path, or for a table the line and column. */
  readonly path: string;
  readonly message: string;
}

type Figure = number | null | undefined;

const MOST_WARNINGS = 100;

/** Collects warnings. A check passes if one of its figures is absent. */
export class Consistency {
  readonly #warnings: ReportWarning[] = [];
  #unlisted = 0;

  get warnings(): ReportWarning[] {
    const rest = this.#unlisted > 0 ? [{ path: "$", message: `has ${this.#unlisted} more warnings` }] : [];
    return [...this.#warnings, ...rest];
  }

  warn(place: Path | string, message: string): void {
    if (this.#warnings.length === MOST_WARNINGS) this.#unlisted++;
    else this.#warnings.push({ path: typeof place === "string" ? place : jsonPath(place), message });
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
