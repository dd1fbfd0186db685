// Modifiers that build names from a template.
import { HaplokitError } from "@haplokit/core";
import { option, quote, wording } from "@haplokit/core/internal";
import type { ReadBatch } from "@haplokit/reads";
import { findMismatchedMate } from "@haplokit/reads/internal/chunks";
import { type Adapter, isLinked } from "../adapters/adapter.ts";
import type { Batch, Mate, Modifier } from "../batch.ts";
import { BACK, BACK_AFTER_FRONT, FRONT, NO_MATCH } from "../search/matches.ts";
import type { Settings } from "../settings.ts";
import { type MateField, splitTemplate } from "./name-template.ts";
import { header, literal, type NamePart, rewriteNames, whereTurned } from "./names.ts";

/** Makes the part for a batch. `mate` is 0 or 1. */
type Field = (batch: Batch, mate: number) => NamePart;

const COMMA = 44;

function mateFields({ mates }: Settings): Record<MateField, Field> {
  const names = mates.map(({ adapters }) => adapters.map(({ name }) => literal(name)));
  const noAdapter = literal("no_adapter");
  return {
    header: (batch, mate) => header(batch.mates[mate].reads),
    comment: (batch, mate) => headerField(batch.mates[mate].reads, "comment"),
    cut_prefix: (batch, mate) => bases(batch.mates[mate].cutPrefix),
    cut_suffix: (batch, mate) => bases(batch.mates[mate].cutSuffix),
    match_sequence: (batch, mate) => matchedBases(batch, batch.mates[mate], mates[mate].adapters),
    adapter_name:
      ({ matches, mates: found }, mate) =>
      (name, read) => {
        const match = found[mate].lastMatch[read];
        (match === NO_MATCH ? noAdapter : names[mate][matches.adapter(match)])(name, read);
      },
  };
}

function bases(reads: ReadBatch | undefined): NamePart {
  if (!reads) return () => {};
  const { bytes, columns } = reads;
  return (name, read) =>
    name.bytes(bytes, columns.sequenceStart[read], columns.sequenceStart[read] + columns.length[read]);
}

const isSpace = (char: number): boolean => char <= 32 && (char >= 28 || (char >= 9 && char <= 13));

/** The id ends at the first run of white space that more text follows. */
function headerField({ bytes, columns }: ReadBatch, field: "id" | "comment"): NamePart {
  return (name, read) => {
    const start = columns.nameStart[read];
    const end = start + columns.nameLength[read];
    let idStart = start;
    while (idStart < end && isSpace(bytes[idStart])) idStart++;
    let idEnd = idStart;
    while (idEnd < end && !isSpace(bytes[idEnd])) idEnd++;
    let comment = idEnd;
    while (comment < end && isSpace(bytes[comment])) comment++;
    if (field === "comment") name.bytes(bytes, comment, end);
    else if (comment < end) name.bytes(bytes, idStart, idEnd);
    else name.bytes(bytes, start, end);
  };
}

/** A linked adapter gives both its parts, with a comma between. */
function matchedBases({ matches }: Batch, { reads: { bytes }, lastMatch }: Mate, adapters: Adapter[]): NamePart {
  return (name, read) => {
    const append = (match: number) =>
      name.bytes(
        bytes,
        matches.windowStart(match) + matches.start(match),
        matches.windowStart(match) + matches.end(match),
      );
    const last = lastMatch[read];
    if (last === NO_MATCH) return;
    const side = matches.side(last);
    if (side !== BACK) append(side === BACK_AFTER_FRONT ? matches.previous(last) : last);
    if (isLinked(adapters[matches.adapter(last)])) name.byte(COMMA);
    if (side !== FRONT) append(last);
  };
}

function fixed(text: string): Field {
  const part = literal(text);
  return () => part;
}

function applyFields(fields: Field[]): Modifier {
  return (batch) =>
    rewriteNames(
      ...batch.mates.map(({ reads }, mate): [ReadBatch, NamePart[]] => [
        reads,
        fields.map((field) => field(batch, mate)),
      ]),
    );
}

export function addAffixes(settings: Settings): Modifier {
  const { header, adapter_name } = mateFields(settings);
  const parse = (affix: string) =>
    affix.split(/(\{name\})/).map((text) => (text === "{name}" ? adapter_name : fixed(text)));
  return applyFields([...parse(settings.prefix), header, ...parse(settings.suffix)]);
}

export function rename(template: string, settings: Settings, paired: boolean): Modifier {
  const own = Object.entries(mateFields(settings));
  const known = new Map<string, Field>([["id", (batch, mate) => headerField(batch.mates[mate].reads, "id")], ...own]);
  if (paired) {
    known.set("rn", (_, mate) => literal(String(mate + 1)));
    for (const mate of [0, 1])
      for (const [name, field] of own) known.set(`r${mate + 1}.${name}`, (batch) => field(batch, mate));
  } else {
    known.set("rc", ({ turned }) => whereTurned(turned, "rc"));
  }

  const pieces = splitTemplate(template, [...known.keys()]);
  const fields = pieces.map((text, i) => (i % 2 === 1 && known.get(text)) || fixed(text));
  const apply = applyFields(fields.filter((_, i) => pieces[i] !== ""));
  return (batch) => {
    apply(batch);
    if (paired) checkStillMates(batch);
  };
}

function checkStillMates({ mates }: Batch): void {
  const stray = findMismatchedMate(mates[0].reads, mates[1].reads);
  if (stray === undefined) return;
  const [first, second] = mates.map(({ reads }) => quote(reads.record(stray).name));
  throw new HaplokitError(
    "HAPLOKIT_RENAME_SPLITS_MATES",
    wording`${option("rename")} gives two mates different IDs, ${first} and ${second}`,
    {
      hint: "Before the first space, use only fields that both mates share, such as {r1.cut_prefix}.",
    },
  );
}
