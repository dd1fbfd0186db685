// References and adapters are typed, pasted or exported from spreadsheets, so they are read as text and not as reads.
import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { type Input, readTextBlocks, type TextOptions } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";

export interface FastaEntry {
  /** The header's first word, which may be empty. */
  name: string;
  /** All that follows the `>`, trimmed. */
  header: string;
  /** Without white space. */
  sequence: string;
  /** Where the header is. */
  line: number;
}

const MAX_CHARACTERS = 1 << 27;

/** `checkLine` sees each line of sequence before it is kept, so that a refusal need not wait for the entry's end. */
export async function* readTextFasta(
  input: Input,
  options: TextOptions = {},
  checkLine?: (sequence: string, line: number) => void,
): AsyncGenerator<FastaEntry, void> {
  const file = options.name ?? inputName(input);
  let entry: FastaEntry | undefined;
  let line = 0;
  let characters = 0;
  // Joined a block at a time, since a string that grows by short lines takes many times their size.
  const pieces: string[] = [];
  const gather = () => {
    if (entry) entry.sequence += pieces.splice(0).join("");
  };
  for await (const block of readTextBlocks(input, options)) {
    characters += block.length;
    if (characters > MAX_CHARACTERS) throw tooLarge("the FASTA file", MAX_CHARACTERS, "characters", { file });
    for (const untrimmed of block.replace(/\n$/, "").split("\n")) {
      const text = untrimmed.trim();
      line++;
      if (text === "" || text.startsWith("#")) continue;
      if (text.startsWith(">")) {
        gather();
        if (entry) yield entry;
        const header = text.slice(1).trim();
        entry = { name: header.split(/\s/, 1)[0], header, sequence: "", line };
        continue;
      }
      if (!entry) throw notFasta(text, file, line);
      const sequence = withoutSpaces(text);
      checkLine?.(sequence, line);
      pieces.push(sequence);
    }
    gather();
  }
  if (entry) yield entry;
}

const PIECE_CHARACTERS = 1 << 16;

/** A piece at a time, because replacing keeps a list of all its matches. */
function withoutSpaces(text: string): string {
  let kept = "";
  for (let at = 0; at < text.length; at += PIECE_CHARACTERS) {
    kept += text
      .slice(at, at + PIECE_CHARACTERS)
      .split(/\s+/)
      .join("");
  }
  return kept;
}

function notFasta(text: string, file: string, line: number): HaplokitError {
  const reason = `expected a FASTA header, which starts with >, not ${quote(text)}`;
  const hint = text.startsWith("@") ? "This file seems to hold reads." : undefined;
  return new HaplokitError("HAPLOKIT_FASTA_MALFORMED", reason, { file, line, hint });
}
