import type { DateOrder } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import type { SampleNote } from "@haplokit/reports";
import { readSampleNotes } from "@haplokit/reports/internal";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { dateOrderOption } from "../../program.ts";
import { takesTables } from "../../table-flags.ts";

export interface SheetFlags {
  sheet?: string;
  dateOrder?: DateOrder;
}

export function addSheetOptions(command: Command): Command {
  return takesTables(command, "sheet")
    .option("--sheet <file>", "a table of sample, date and control (negative or positive)")
    .addOption(dateOrderOption());
}

export async function notesOf(
  { sheet, dateOrder }: SheetFlags,
  context: Context,
): Promise<Map<string, SampleNote> | undefined> {
  return sheet === undefined ? undefined : readSampleNotes(fileSource(sheet), { ...context.reading, dateOrder });
}
