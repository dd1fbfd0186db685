import { isHaplokitError, VERSION } from "@haplokit/core";
import { discardingOnSignals, memoryError } from "@haplokit/io/internal/node";
import { COMMANDS, runCommand } from "./command-table.ts";
import { type Context, createContext } from "./context.ts";
import { withFlagNames } from "./flag-names.ts";

const EXIT_FAILURE = 1;
const EXIT_USAGE = 2;
const EXIT_QC_FAILED = 3;
const EXIT_SAMPLES_DAMAGED = 4;
/** What a shell reports for any program whose reader has gone. */
const EXIT_CLOSED_PIPE = 141;

/** Runs a command line, given without the program's name, and returns its exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  const context = createContext();
  try {
    await discardingOnSignals(() => dispatch(argv, context));
    return 0;
  } catch (error) {
    return reportFailure(memoryError(error), context);
  } finally {
    context.clearProgress();
  }
}

async function dispatch([name, ...rest]: readonly string[], context: Context): Promise<void> {
  if (name === "help" && rest.length > 0) return dispatch([...rest, "--help"], context);
  if (name === undefined || ["help", "--help", "-h"].includes(name)) return context.print(overview());
  if (name === "--version" || name === "-V") return context.print(`${VERSION}\n`);
  return runCommand([name, ...rest], context);
}

function overview(): string {
  return `Usage: haplokit <command> [options]

Genomes from raw reads to ancestry.

Commands:
${COMMANDS.map(({ name, summary }) => `  ${name.padEnd(10)}${summary}`).join("\n")}

Options:
  -h, --help     show this, or after a command its own help
  -V, --version  show the version

Exit status:
  0    success
  1    bad data, or a file that cannot be read or written
  2    a bad command line
  3    a sample failed a quality check, and --fail-on-qc was given
  4    run wrote its results, but a sample's reads are damaged
  141  the reader of a pipe has gone

Example:
  haplokit demo
`;
}

function reportFailure(error: unknown, context: Context): number {
  if (isHaplokitError(error) && error.code === "HAPLOKIT_CLOSED_PIPE") return EXIT_CLOSED_PIPE;
  if (process.env.HAPLOKIT_DEBUG) console.error(error);
  if (!isHaplokitError(error)) {
    context.note(`haplokit: internal error: ${error}. Please report it, with the output under HAPLOKIT_DEBUG=1.\n`);
    return EXIT_FAILURE;
  }
  context.note(`haplokit: ${withFlagNames(error.message, error.options, context.flags)}\n`);
  if (error.code === "HAPLOKIT_QC_FAILED") return EXIT_QC_FAILED;
  if (error.code === "HAPLOKIT_SAMPLES_DAMAGED") return EXIT_SAMPLES_DAMAGED;
  return error.code === "HAPLOKIT_INVALID_OPTION" ? EXIT_USAGE : EXIT_FAILURE;
}
