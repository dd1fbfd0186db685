// Reads cutadapt's notation for an adapter: name=^SEQUENCE;parameters...SEQUENCE$;parameters
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { invalidOption, quote, tooLarge } from "@haplokit/core/internal";
import type { AdapterSpec, AdapterType } from "../options.ts";
import type { Adapter, Pattern, Placement } from "./adapter.ts";
import { MAX_ADAPTER_BASES } from "./limits.ts";
import { type Parameters, parseParameters, splitOnce } from "./parameters.ts";

export interface AdapterDefaults {
  errorRate: number;
  minOverlap: number;
  indels: boolean;
  adapterWildcards: boolean;
  readWildcards: boolean;
}

const FILE_HINT = "To read adapters from a FASTA file, write file:PATH.";
/** Room for the X, ^ and $ around the bases. */
const MAX_NOTATION = 2 * MAX_ADAPTER_BASES;

/** `nextName` gives the name of an adapter that has none. */
export function parseAdapter(spec: AdapterSpec, defaults: AdapterDefaults, nextName: () => string): Adapter {
  try {
    const { name: own, parts } = parseParts(spec, { ...defaults, ...parseParameters(spec.parameters ?? "") });
    const name = spec.name ?? own ?? nextName();
    // A name goes into reads' names and into the info file's columns.
    if (/[\t\r\n]/.test(name)) throw invalidOption("its name has a tab or a line break");
    return { name, parts };
  } catch (error) {
    if (!isHaplokitError(error)) throw error;
    const hint = spec.place && error.hint === FILE_HINT ? undefined : error.hint;
    throw new HaplokitError(error.code, `adapter ${quote(spec.sequence)}: ${error.reason}`, {
      ...error,
      ...spec.place,
      hint,
    });
  }
}

type Defaults = AdapterDefaults & Parameters;

function parseParts({ type, sequence }: AdapterSpec, defaults: Defaults): { name?: string; parts: Adapter["parts"] } {
  if (/^\^?file\$?:/.test(sequence)) {
    throw invalidOption("only trimFiles reads adapter files by path", "Read it with adaptersFromFasta.");
  }
  const [left, right] = splitOnce(sequence, "...");
  if (right !== undefined && type === "anywhere") throw invalidOption("an anywhere adapter (-b) cannot be linked");
  if (left && right) {
    const [front, back] = [parseSingle(left, "front", defaults), parseSingle(right, "back", defaults)];
    if (front.pattern.anywhere || back.pattern.anywhere)
      throw invalidOption("a linked adapter cannot have the parameter anywhere");
    const linked = ({ pattern, required }: Single): Pattern => ({
      ...pattern,
      required:
        required ?? (type === "front" || pattern.placement === "anchored" || pattern.placement === "noninternal"),
    });
    return { name: front.name, parts: [linked(front), linked(back)] };
  }

  if (right && type === "front") throw invalidOption("a 5' adapter (-g) cannot start with ...");
  const single = parseSingle(left || (right ?? ""), right === "" ? "front" : type, defaults);
  if (single.required !== undefined)
    throw invalidOption("required and optional are only for the parts of linked adapters");
  return { name: single.name, parts: [single.pattern] };
}

interface Single {
  name?: string;
  pattern: Pattern;
  required?: boolean;
}

function parseSingle(text: string, type: AdapterType, defaults: Defaults): Single {
  const [named, parameterText = ""] = splitOnce(text, ";");
  const [first, second] = splitOnce(named, "=").map((part) => part?.trim());
  const own = parseParameters(parameterText);
  const {
    errorRate,
    minOverlap,
    indels,
    required,
    anywhere = false,
    rightmost,
    adapterWildcards,
    readWildcards,
  } = { ...defaults, ...own };
  const { bases, restriction } = parseRestriction(expandRepeats(second ?? first ?? ""), type);
  if (restriction === "anchored" && own.minOverlap !== undefined) {
    throw invalidOption("an anchored adapter must match whole, so it takes no minimum overlap");
  }
  if (rightmost && (restriction || type === "anywhere"))
    throw invalidOption("rightmost is only for regular 5' and 3' adapters");

  const sequence = bases.toUpperCase().replaceAll("U", "T").replaceAll("I", "N");
  checkSequence(sequence, adapterWildcards);
  const countedBases = sequence.replaceAll("N", "").length;
  const pattern: Pattern = {
    type,
    placement: restriction ?? (rightmost ? "rightmost" : "regular"),
    sequence,
    errorRate: errorRate >= 1 && countedBases > 0 ? errorRate / countedBases : errorRate,
    minOverlap: restriction === "anchored" ? sequence.length : Math.min(minOverlap, sequence.length),
    indels,
    wildcards: adapterWildcards && /[^ACGT]/.test(sequence),
    readWildcards,
    anywhere: type === "anywhere" || (anywhere && !restriction),
    required: true,
  };
  return { name: second === undefined ? undefined : first, pattern, required };
}

/** `A{3}` is `AAA`. */
function expandRepeats(text: string): string {
  if (text.length > MAX_NOTATION) throw tooLong();
  let added = 0;
  const expanded = text.replace(/([^{}])\{\s*(\d+)\s*\}/g, (_, base: string, count: string) => {
    added += Number(count);
    if (added > MAX_ADAPTER_BASES) throw tooLong();
    return base.repeat(Number(count));
  });
  if (/[{}]/.test(expanded)) throw invalidOption("braces must hold a repeat count and follow a base, as in A{10}");
  return expanded;
}

function parseRestriction(text: string, type: AdapterType): { bases: string; restriction?: Placement } {
  // An adapter of nothing but X matches nothing, which is a way to ask for no trimming.
  if (/^X*$/.test(text)) return { bases: text };
  const [, start, bases, end] = /^(\^?[Xx]*)(.*?)((?:(?<![Xx])[Xx]+)?\$?)$/s.exec(text) ?? [];
  const mark = start + end;
  if (mark === "") return { bases };
  if ((start && end) || !/^(\^|\$|X+)$/i.test(mark))
    throw invalidOption("it has more than one placement restriction (^, $ or X)");
  if (type === "anywhere") throw invalidOption("an anywhere adapter (-b) cannot be anchored or have an X");
  if (type === "front" && end) throw invalidOption("a 5' adapter is anchored as ^ADAPTER or restricted as XADAPTER");
  if (type === "back" && start) throw invalidOption("a 3' adapter is anchored as ADAPTER$ or restricted as ADAPTERX");
  return { bases, restriction: /X/i.test(mark) ? "noninternal" : "anchored" };
}

function checkSequence(sequence: string, wildcards: boolean): void {
  if (sequence === "") throw invalidOption("the sequence is empty");
  if (sequence.length > MAX_ADAPTER_BASES) throw tooLong();
  const stray = sequence.match(wildcards ? /[^ACGTRYSWKMBDHVNX]/u : /\P{ASCII}/u)?.[0];
  if (stray) {
    throw invalidOption(`the character ${quote(stray)} is not an IUPAC code`, FILE_HINT);
  }
  if (wildcards && /^N+$/.test(sequence)) throw invalidOption("it has only N wildcards, which match anything");
}

function tooLong(): Error {
  return tooLarge("it", MAX_ADAPTER_BASES, "bases");
}
