// The files that describe matches: the info, rest and wildcard files.
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import type { ReadBatch } from "@haplokit/reads";
import { isLinked } from "../adapters/adapter.ts";
import { type Batch, checkBatchText } from "../batch.ts";
import { upperCase } from "../modifiers/actions.ts";
import { detach, exchange, otherStrand } from "../modifiers/edit-reads.ts";
import { header } from "../modifiers/names.ts";
import { FRONT, NO_MATCH } from "../search/matches.ts";
import type { Settings } from "../settings.ts";
import type { OutputPlan } from "./output-plan.ts";
import type { Segment } from "./read-files.ts";

const [TAB, NEWLINE, SPACE] = [9, 10, 32];

type Describer = (batch: Batch, text: ByteBuilder) => void;

/** Each gives its file's text for a batch, which is valid until the next batch. */
export function matchFilesFor(settings: Settings, plan: OutputPlan): ((batch: Batch) => Segment)[] {
  const files: [number | undefined, Describer][] = [
    [plan.info[0], infoRows(settings, 0)],
    [plan.info[1], infoRows(settings, 1)],
    [plan.rest, restRows],
    [plan.wildcard, wildcardRows(settings)],
  ];
  return files.flatMap(([file, describe]) => {
    if (file === undefined) return [];
    const text = new ByteBuilder();
    return (batch: Batch) => {
      text.clear();
      describe(batch, text);
      return { file, bytes: text.view() };
    };
  });
}

/** The reads that the info file cuts at the matches' coordinates. */
function shownReads({ mates, turned }: Batch, mate: number, settings: Settings): ReadBatch {
  const shown = mates[mate].original.copy();
  const { cut, qualityCutoff } = settings.mates[mate];
  // cutadapt upper-cases the very record that it later prints, unless an earlier step has made a copy.
  if (settings.action === "lowercase" && cut.length === 0 && !qualityCutoff && settings.nextseqTrim === undefined) {
    detach(shown, "sequenceStart");
    upperCase(shown);
  }
  if (turned.includes(1)) exchange(shown, otherStrand(shown), turned);
  return shown;
}

function infoRows(settings: Settings, mate: number): Describer {
  const encoder = new TextEncoder();
  const labels = settings.mates[mate].adapters.map((adapter) =>
    [";1", ";2"].map((part) => encoder.encode(`\t${adapter.name}${isLinked(adapter) ? part : ""}`)),
  );
  const noMatch = encoder.encode("\t-1");

  return (batch, text) => {
    const shown = shownReads(batch, mate, settings).columns;
    const { matches, turned } = batch;
    const { reads, lastMatch } = batch.mates[mate];
    const { bytes, columns, hasQualities } = reads;
    const name = header(reads);
    const cell = (start: number, end: number, isPresent = true) => {
      text.byte(TAB);
      if (isPresent) text.bytes(bytes, start, end);
    };
    const threeCells = (at: number, start: number, end: number, length: number, isPresent = true) => {
      cell(at, at + start, isPresent);
      cell(at + start, at + end, isPresent);
      cell(at + end, at + length, isPresent);
    };
    const number = (value: number) => {
      text.byte(TAB);
      text.integer(value);
    };

    const chain: number[] = [];
    for (let read = 0; read < batch.count; read++) {
      if (lastMatch[read] === NO_MATCH) {
        name(text, read);
        text.bytes(noMatch);
        cell(columns.sequenceStart[read], columns.sequenceStart[read] + columns.length[read]);
        cell(columns.qualityStart[read], columns.qualityStart[read] + columns.length[read], hasQualities);
        text.byte(NEWLINE);
      }

      for (let match = lastMatch[read]; match !== NO_MATCH; match = matches.previous(match)) chain.push(match);
      let skipped = 0;
      let length = shown.length[read];
      for (let match = chain.pop(); match !== undefined; match = chain.pop()) {
        const isFront = matches.side(match) === FRONT;
        const start = Math.min(matches.start(match), length);
        const end = Math.min(matches.end(match), length);
        name(text, read);
        number(matches.errors(match));
        number(matches.start(match));
        number(matches.end(match));
        threeCells(shown.sequenceStart[read] + skipped, start, end, length);
        text.bytes(labels[matches.adapter(match)][isFront ? 0 : 1]);
        threeCells(shown.qualityStart[read] + skipped, start, end, length, hasQualities);
        text.byte(TAB);
        if (settings.revcomp) text.integer(turned[read]);
        text.byte(NEWLINE);
        checkBatchText(text, "the info file's part");
        if (isFront) skipped += end;
        length = isFront ? length - end : start;
      }
    }
  };
}

/** Writes `BASES NAME` for each first mate whose last match `appendBases` accepts. */
function rowPerMatch(
  { mates: [{ reads, lastMatch }] }: Batch,
  text: ByteBuilder,
  appendBases: (match: number) => boolean,
): void {
  const name = header(reads);
  for (let read = 0; read < reads.count; read++) {
    if (lastMatch[read] === NO_MATCH || !appendBases(lastMatch[read])) continue;
    text.byte(SPACE);
    name(text, read);
    text.byte(NEWLINE);
  }
}

const restRows: Describer = (batch, text) => {
  const { matches } = batch;
  rowPerMatch(batch, text, (match) => {
    const isFront = matches.side(match) === FRONT;
    const start = isFront ? 0 : matches.end(match);
    const end = isFront ? matches.start(match) : matches.windowLength(match);
    text.bytes(batch.mates[0].reads.bytes, matches.windowStart(match) + start, matches.windowStart(match) + end);
    return start < end;
  });
};

function wildcardRows({ mates: [{ adapters }] }: Settings): Describer {
  return (batch, text) => {
    const { matches } = batch;
    const { bytes } = batch.mates[0].reads;
    rowPerMatch(batch, text, (match) => {
      const { sequence } = adapters[matches.adapter(match)].parts[0];
      const shift = matches.start(match) - matches.adapterStart(match);
      const end = Math.min(matches.adapterEnd(match), matches.windowLength(match) - shift);
      for (let i = matches.adapterStart(match); i < end; i++) {
        if (sequence[i] === "N") text.byte(bytes[matches.windowStart(match) + shift + i]);
      }
      return true;
    });
  };
}
