import { existsSync } from "node:fs";
import type { HaplokitError } from "@haplokit/core";
import { warnOf } from "@haplokit/core/internal";
import { isStandardInput } from "@haplokit/io/internal/node";
import type { NamedReport } from "@haplokit/reports";
import { type ReadReportsOptions, readReports } from "@haplokit/reports/node";
import type { Context } from "../../context.ts";
import { checkedInputs } from "../../output.ts";

/** The reports that a command was given, and every file that it reads, so that the output replaces none. */
export class ReportInputs implements AsyncIterable<NamedReport> {
  readonly files: Set<string>;
  readonly onError?: (error: HaplokitError) => void;
  readonly #given: { sample?: string; path: string }[];
  readonly #options: ReadReportsOptions;

  /** Each of `paths` may be `NAME=PATH`. `others` are the command's other inputs. */
  constructor(
    paths: readonly string[],
    others: (string | undefined)[],
    flags: { keepGoing?: boolean },
    { task, reading }: Context,
  ) {
    this.#given = paths.map((given) => {
      const [, sample, path = given] = (!existsSync(given) && /^([^=/]+)=(.+)$/s.exec(given)) || [];
      return { sample, path };
    });
    this.#options = { ...reading, keepRows: false };
    // A folder of reports is no input itself: the output may go there.
    this.files = new Set(checkedInputs(...this.#given.map(({ path }) => path).filter(isStandardInput), ...others));
    if (!flags.keepGoing) return;
    this.onError = ({ file, message, options = [] }) => {
      if (file !== undefined) this.files.add(file);
      warnOf(task.onWarning, { text: message, options });
    };
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<NamedReport, void> {
    for (const { sample, path } of this.#given) {
      for await (const parsed of readReports([path], { ...this.#options, onError: this.onError })) {
        this.files.add(parsed.file);
        yield { ...parsed, sample };
      }
    }
  }
}
