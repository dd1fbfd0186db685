import type { DateOrder } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import type { SampleNote } from "@haplokit/reports";
import { readSampleRows } from "@haplokit/reports/internal";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { dateOrderOption } from "../../program.ts";

export interface SheetFlags {
  sheet?: string;
  dateOrder?: DateOrder;
}

export function addSheetOptions(command: Command): Command {
  return command
    .option("--sheet <file>", "a table of sample, date and control (negative or positive)")
    .addOption(dateOrderOption());
}

export async function notesOf({ sheet, dateOrder }: SheetFlags, context: Context): Promise<Map<string, SampleNote>> {
  const rows = sheet === undefined ? [] : await readSampleRows(fileSource(sheet), { ...context.task, dateOrder });
  const notes = new Map<string, SampleNote>();
  // A sample's later lanes may leave these cells empty.
  for (const { sample, note } of rows) {
    const filled = Object.entries(notes.get(sample) ?? {}).filter(([, value]) => value);
    notes.set(sample, { ...note, ...Object.fromEntries(filled) });
  }
  return notes;
}
