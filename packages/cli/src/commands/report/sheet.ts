import type { DateOrder } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import type { SampleNote } from "@haplokit/reports";
import { readSampleNotes } from "@haplokit/reports/internal";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { dateOrderOption, encodingOption } from "../../program.ts";

export interface SheetFlags {
  sheet?: string;
  dateOrder?: DateOrder;
  encoding?: string;
}

export function addSheetOptions(command: Command): Command {
  return command
    .option("--sheet <file>", "a table of sample, date and control (negative or positive)")
    .addOption(dateOrderOption())
    .addOption(encodingOption());
}

export async function notesOf(
  { sheet, dateOrder, encoding }: SheetFlags,
  context: Context,
): Promise<Map<string, SampleNote> | undefined> {
  return sheet === undefined ? undefined : readSampleNotes(fileSource(sheet), { ...context.task, dateOrder, encoding });
}
