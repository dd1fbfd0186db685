import { HaplokitError } from "@haplokit/core";
import { counted } from "@haplokit/core/internal";
import { fileSource } from "@haplokit/io/node";
import { checkRecMap, type MapFinding } from "@haplokit/recmap";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { examples, numberArgument } from "../../program.ts";
import { jsonText } from "../../summary-text.ts";
import { describeStrict } from "../../table-flags.ts";
import { type MapFlags, MapInputs, mapCommand } from "./map-options.ts";

interface Flags extends MapFlags {
  outlierFactor?: number;
  json?: boolean;
}

export function defineCheck(program: Command, context: Context): void {
  const command = mapCommand(
    program,
    "check",
    "warn of rates and cM that disagree, implausible lengths and outlier rates",
  );
  describeStrict(command, "exit with 1 if there is a warning about the map")
    .argument("[maps...]", "the files of one genome; - is standard input")
    .option("--outlier-factor <times>", "an outlier's rate over its chromosome's mean (default: 200)", numberArgument)
    .option("--json", "print JSON")
    .addHelpText("after", examples("haplokit recmap check map.txt.gz --seqlens genome.fa.fai --strict"))
    .action(async (maps: string[], flags: Flags) => {
      const inputs = new MapInputs(maps, flags);
      const { strict, ...reading } = context.reading;
      let findings: MapFinding[] = [];
      await inputs.writeText(context, async () => {
        const options = { ...(await inputs.options({ ...context, reading })), outlierFactor: flags.outlierFactor };
        const checked = await checkRecMap(inputs.maps.map(fileSource), options);
        const { chromosomes } = flags.chrom ? checked.map.select(flags.chrom) : checked.map;
        const wanted = new Set(chromosomes);
        findings = checked.findings.filter(({ chrom }) => wanted.has(chrom));
        if (flags.json) return jsonText({ chromosomes, findings });
        const tally = `${counted(findings.length, "warning")} on ${counted(chromosomes.length, "chromosome")}\n`;
        return [...findings.map(describe), tally];
      });
      if (strict && findings.length > 0) {
        throw new HaplokitError("HAPLOKIT_RECMAP_CHECK_FAILED", `the map has ${counted(findings.length, "warning")}`);
      }
    });
}

function describe({ file, line, chrom, code, message }: MapFinding): string {
  return `${file}${line === undefined ? "" : `, line ${line}`}: warning: ${chrom}: ${message} [${code}]\n`;
}
