import { writeText } from "@haplokit/io";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption } from "../../output.ts";
import { listArgument } from "../../program.ts";
import { datasetCommand, jsonArray, type OutputFlags, rowFormat, withDataset, withHeader } from "./files.ts";
import { addSampleOptions, chosenSamples, type SampleFlags } from "./selection.ts";

interface Flags extends OutputFlags, SampleFlags {
  fields?: string[];
  json?: boolean;
}

/** Rows are read this many at a time, since millions of them would not fit in memory as text. */
const BATCH_ROWS = 100_000;

export function defineMetadata(program: Command, context: Context): void {
  const example = "run.vcz --fields date,Country --where 'date>=2021-01-01' -o recent.csv";
  const command = addOutputOption(datasetCommand(program, "metadata", "write the metadata as TSV or CSV", example))
    .option("--fields <names>", "only these fields, in this order", listArgument)
    .option("--json", "print JSON");
  addSampleOptions(command).action((source: string, flags: Flags) =>
    withDataset(source, flags, context, async (dataset, sink, task) => {
      const ids = (await chosenSamples(dataset, flags, context)) ?? (await dataset.sampleIds());
      const fields = flags.fields ?? dataset.fieldDescriptors().map(({ field }) => field);
      // A field of that name goes by the name of its array.
      const header = ["sample_id", ...fields.map((field) => (field === "sample_id" ? "sample_sample_id" : field))];
      // These two refuse an unknown field or sample before anything is written.
      await dataset.metadataColumns({ fields, samples: [] });
      await dataset.metadataColumns({ fields: [], samples: ids });

      async function* rows<Row>(shape: (cells: unknown[]) => Row): AsyncGenerator<Row> {
        for (let done = 0; done < ids.length; done += BATCH_ROWS) {
          task.onProgress?.({ done, total: ids.length, unit: "samples" });
          const samples = ids.slice(done, done + BATCH_ROWS);
          const columns = await dataset.metadataColumns({ fields, samples });
          for (const [row, id] of samples.entries()) yield shape([id, ...fields.map((field) => columns[field][row])]);
        }
      }
      const asObject = (cells: unknown[]) => Object.fromEntries(header.map((name, i) => [name, cells[i]]));
      if (flags.json) return writeText(sink, jsonArray(rows(asObject)));
      const format = rowFormat(flags);
      await writeText(sink, withHeader(format(header), rows(format)));
    }),
  );
}
