import { writeText } from "@haplokit/io";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption, withOutput } from "../../output.ts";
import { examples } from "../../program.ts";
import { addKeyOptions, nomenclatureOf, type SystemFlags, systemFiles } from "./system-options.ts";

export function defineKey(program: Command, context: Context): void {
  const command = program.command("key").description("check the alias key, and say where and when it came from");
  addKeyOptions(addOutputOption(command).option("--json", "print JSON"))
    .addHelpText("after", examples("haplokit lineage key --alias-key alias_key.json"))
    .action(async (flags: SystemFlags & { output: string; json?: boolean }) => {
      await withOutput(flags, systemFiles(flags), async (sink) => {
        const { origin } = await nomenclatureOf(flags, context);
        const summary = { source: origin?.name, downloadedAt: origin?.downloadedAt?.toISOString() ?? null };
        const when = summary.downloadedAt ? `, downloaded on ${summary.downloadedAt.slice(0, 10)}` : "";
        await writeText(
          sink,
          `${flags.json ? JSON.stringify(summary, null, 2) : `${summary.source}: a valid alias key${when}`}\n`,
        );
      });
    });
}
