import { readTreeSequenceFile } from "@haplokit/trees/node";
import { addOutputOption, outputFrom } from "../../output.ts";
import { subcommandsOf } from "../../program.ts";

/** A subcommand that reads one tree sequence and writes one output. */
export const fileCommand = subcommandsOf("<file>", "a .trees or .tsz file; - is standard input", addOutputOption);

export const withTreeSequence = outputFrom(readTreeSequenceFile);
