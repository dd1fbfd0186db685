import { tooLarge } from "@haplokit/core/internal";
import { type Input, readBytes, type TableReadOptions } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { readTableText } from "@haplokit/io/internal/table";
import { checkOptions } from "../option-keys.ts";
import { checkSchemeSize, MAX_SCHEME_BYTES } from "../sizes.ts";
import { groupBy } from "./group-by.ts";
import { pairPrimers } from "./pair-primers.ts";
import { readPrimerRows } from "./primer-rows.ts";
import { type Amplicon, ampliconOfPrimers, byStart, outsideReference, type Scheme } from "./scheme.ts";

export interface ReadSchemeOptions extends TableReadOptions {
  /** Refuses a primer that lies beyond this many bases. */
  referenceLength?: number;
}

/** Reads Viridian's TSV or a primer BED, told apart by content, as the scheme `name`. */
export async function readScheme(name: string, input: Input, options: ReadSchemeOptions = {}): Promise<Scheme> {
  const { name: file = inputName(input), referenceLength = Number.POSITIVE_INFINITY } = checkOptions(
    "readScheme",
    options,
  );
  const rows = await readPrimerRows(await readSchemeText(input, options), file, options);
  const outside = rows.find(({ right }) => right > referenceLength);
  if (outside) {
    const reason = `the primer ends at ${outside.right}, but the reference has ${referenceLength} bases`;
    throw outsideReference(reason, { file, line: outside.line });
  }
  const amplicons = pairPrimers(rows, file, options).map(
    ({ name, sequenceName, primers }): Amplicon => ({
      ...ampliconOfPrimers(name, primers),
      sequenceName,
      source: {
        file,
        primers: primers.map(({ line, side, left, right, bases }) => ({ line, side, left, right, bases })),
      },
    }),
  );
  const bySequence = [...groupBy(amplicons, ({ sequenceName }) => sequenceName).values()];
  for (const each of bySequence) checkSchemeSize(each, { file });
  return { name, amplicons: bySequence.flatMap((each) => each.sort(byStart)) };
}

/** A scheme, or a list or an index of them, is read whole. */
export async function readSchemeText(input: Input, options: TableReadOptions): Promise<string> {
  const name = options.name ?? inputName(input);
  const bytes = await readBytes(input, { ...options, maxBytes: MAX_SCHEME_BYTES });
  let text = "";
  for await (const block of readTableText(bytes, { ...options, name, comment: "#" })) {
    text += block;
    if (text.length > MAX_SCHEME_BYTES) throw tooLarge("the sheet", MAX_SCHEME_BYTES, "characters", { file: name });
  }
  return text;
}
