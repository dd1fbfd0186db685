import { writeText } from "@haplokit/io";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { fileCommand, type OutputFlags, withTreeSequence } from "./files.ts";

/** A line for each key, in words. */
export function describe(summary: object): string[] {
  return Object.entries(summary).map(([key, value]) => {
    const words = key
      .replace(/^num/, "")
      .replace(/(?<=.)[A-Z]/g, " $&")
      .toLowerCase();
    const shown = typeof value === "boolean" ? (value ? "yes" : "no") : value;
    return `${words.padEnd(17)}${shown}\n`;
  });
}

export function defineInfo(program: Command, context: Context): void {
  fileCommand(program, "info", "count the samples, trees and rows", "chr22.tsz --json")
    .option("--json", "print JSON")
    .action((file: string, flags: OutputFlags & { json?: boolean }) =>
      withTreeSequence(file, flags, context, (ts, sink) =>
        writeText(sink, flags.json ? `${JSON.stringify(ts.summary(), null, 2)}\n` : describe(ts.summary())),
      ),
    );
}
