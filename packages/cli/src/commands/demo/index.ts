import { existsSync, mkdirSync, readdirSync } from "node:fs";
import path from "node:path";
import { HaplokitError } from "@haplokit/core";
import { writeText } from "@haplokit/io";
import { fileError } from "@haplokit/io/internal/node";
import { writeFiles } from "@haplokit/io/node";
import type { Context } from "../../context.ts";
import { examples, runProgram } from "../../program.ts";
import { shellWord } from "../../shell-word.ts";
import { demoInputs } from "./inputs.ts";
import { plateInputs } from "./plate.ts";
import { demoSteps } from "./steps.ts";

type RunCommand = (argv: string[], context: Context) => Promise<void>;

/** Marks a folder whose inputs and results the demo may replace. */
const MARKER = "haplokit-demo.txt";

export function run(argv: string[], context: Context, runCommand: RunCommand): Promise<void> {
  return runProgram("demo", argv, context, (program) =>
    program
      .description("Make small inputs, offline, and run the main commands on them.")
      .argument("[folder]", "where the inputs and results go", "haplokit-demo")
      .addHelpText("after", examples("haplokit demo my-demo"))
      .action((folder: string) => demo(folder, context, runCommand)),
  );
}

async function demo(folder: string, context: Context, runCommand: RunCommand): Promise<void> {
  // A path that starts with a dash would be taken for an option.
  const [inputs, results] = ["inputs", "results"].map((name) => path.join(folder, name).replace(/^-/, "./-"));
  await writeInputs(path.join(folder, MARKER), inputs, results);
  const steps = demoSteps(
    (name) => `${inputs}${path.sep}${name}`,
    (name) => `${results}${path.sep}${name}`,
  );
  for (const [heading, commands] of Object.entries(steps)) {
    await context.print(`# ${heading}\n`);
    for (const command of commands) {
      await context.print(`\n$ haplokit ${command.map(shellWord).join(" ")}\n`);
      await runCommand(command, context);
    }
    await context.print("\n");
  }
  await context.print(
    `The results are in ${path.resolve(results)}:\n${readdirSync(results)
      .map((name) => `  ${name}\n`)
      .join("")}\nOpen ${path.resolve(results, "plate", "report.html")} in a browser.\n`,
  );
}

async function writeInputs(marker: string, inputs: string, results: string): Promise<void> {
  for (const folder of [inputs, results]) {
    if (existsSync(folder) && !existsSync(marker)) {
      const hint = "Name another folder.";
      throw new HaplokitError("HAPLOKIT_OUTPUT_EXISTS", "this exists, and the demo did not make it", {
        file: folder,
        hint,
      });
    }
  }
  await writeFiles({}, async (outputs) => {
    makeFolder(path.dirname(marker));
    await writeText(
      await outputs.open(marker),
      "haplokit demo made inputs/ and results/, and replaces them when it runs again.\n",
    );
  });
  for (const folder of [inputs, results]) makeFolder(folder);
  await writeFiles({}, async (outputs) => {
    for (const [name, contents] of Object.entries({
      ...demoInputs(),
      ...plateInputs((name) => path.resolve(inputs, name)),
    })) {
      await writeText(await outputs.open(path.join(inputs, name)), contents);
    }
  });
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileError(error, "write", folder);
  }
}
