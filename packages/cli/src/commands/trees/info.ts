import { writeText } from "@haplokit/io";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import type { OutputFlags } from "../../output.ts";
import { jsonText, summaryLines } from "../../summary-text.ts";
import { fileCommand, withTreeSequence } from "./files.ts";

export function defineInfo(program: Command, context: Context): void {
  fileCommand(program, "info", "count the samples, trees and rows", "chr22.tsz --json")
    .option("--json", "print JSON")
    .action((file: string, flags: OutputFlags & { json?: boolean }) =>
      withTreeSequence([file], flags, context, (ts, sink) =>
        writeText(sink, (flags.json ? jsonText : summaryLines)(ts.summary())),
      ),
    );
}
