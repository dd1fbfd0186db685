// What the name given to --output says of the output.
import { invalidOption } from "@haplokit/core/internal";
import { withoutCompressionSuffix } from "@haplokit/io/internal";

export function suffixOf(name: string): string {
  return /\.(\w+)$/.exec(withoutCompressionSuffix(name))?.[1].toLowerCase() ?? "";
}

export const isTerminal = ({ output }: { output: string }): boolean => output === "-" && process.stdout.isTTY;

export function refuseTerminal(flags: { output: string }): void {
  if (isTerminal(flags)) throw invalidOption("the result is binary, and standard output is a terminal", "Use -o FILE.");
}
