import { existsSync } from "node:fs";
import type { NamedReport } from "@haplokit/reports";
import { type ReadReportsOptions, readReports } from "@haplokit/reports/node";

/** The reports at `paths`, each of which may be `NAME=PATH`. Adds the files that it reads to `files`. */
export async function* namedReports(
  paths: readonly string[],
  options: ReadReportsOptions,
  files: string[],
): AsyncGenerator<NamedReport, void> {
  for (const given of paths) {
    const [, sample, path = given] = (!existsSync(given) && /^([^=/]+)=(.+)$/s.exec(given)) || [];
    for await (const parsed of readReports([path], { keepRows: false, ...options })) {
      files.push(parsed.file);
      yield { ...parsed, sample };
    }
  }
}
