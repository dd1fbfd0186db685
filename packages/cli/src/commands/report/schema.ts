import { JSON_SCHEMA_NAMES, type JsonSchemaName, reportJsonSchema } from "@haplokit/reports/internal";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption } from "../../output.ts";
import { examples } from "../../program.ts";
import { writeOutput } from "./output.ts";

export function defineSchema(program: Command, context: Context): void {
  addOutputOption(program.command("schema"))
    .description("print the JSON Schema of a kind of report, or list the schemas")
    .argument("[name]", JSON_SCHEMA_NAMES.join(", "))
    .addHelpText("after", examples("haplokit report schema viridian -o viridian.schema.json"))
    .action((name: JsonSchemaName | undefined, { output }: { output: string }) => {
      const list = () => JSON_SCHEMA_NAMES.map((each) => `${each}\t${reportJsonSchema(each).title}`).join("\n");
      return writeOutput(context, output, [], `${name ? JSON.stringify(reportJsonSchema(name), null, 2) : list()}\n`);
    });
}
