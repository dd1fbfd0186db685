// Plain versions of the searches, written for clarity alone. The kernels and the index must agree with them.
import { iupacBases } from "@haplokit/core/internal/text";

const BASES = Array.from({ length: 128 }, (_, code) => iupacBases(String.fromCharCode(code)));

function same(letter, char, { wildcards, readWildcards }) {
  const base = char < "a" ? char : char.toUpperCase();
  const share = (BASES[letter.charCodeAt(0)] & BASES[base.charCodeAt(0)]) !== 0;
  if (wildcards) return readWildcards ? share : letter === "N" || (share && "ACGTU".includes(base));
  if (!readWildcards) return letter === base;
  return "ACGT".includes(letter) ? share : base === "N";
}

/** The first of the three cells with the lowest cost. */
const cheapest = (a, b, c) => (a.cost <= b.cost && a.cost <= c.cost ? a : b.cost <= c.cost ? b : c);

const reversed = (text) => [...text].reverse().join("");

export function naiveLocate(pattern, read) {
  const m = pattern.sequence.length;
  if (pattern.placement === "rightmost") {
    const type = pattern.type === "front" ? "back" : "front";
    const hit = naiveLocate(
      { ...pattern, type, placement: "regular", sequence: reversed(pattern.sequence) },
      reversed(read),
    );
    const mirrored = ([start, end], length) => [length - end, length - start];
    return hit && { ...hit, read: mirrored(hit.read, read.length), adapter: mirrored(hit.adapter, m) };
  }
  const { type, placement, anywhere } = pattern;
  const free = {
    readStart: type !== "front" || placement === "regular",
    readEnd: type !== "back" || placement === "regular",
    adapterStart: anywhere || (type === "front" && placement !== "anchored"),
    adapterEnd: anywhere || (type === "back" && placement !== "anchored"),
  };
  return passesScreen(pattern, read, free) ? align(pattern, read, free) : undefined;
}

function pieces(text, count) {
  if (count === 0) return [];
  const first = Math.ceil(text.length / count);
  return [text.slice(0, first), ...pieces(text.slice(first), count - 1)];
}

function passesScreen(pattern, read, free) {
  const { sequence, errorRate, minOverlap } = pattern;
  if (pattern.placement === "anchored" && !pattern.indels) return true;
  const errorsAt = (length) => Math.trunc(errorRate * length);
  const overlaps = Array.from(sequence, (_, i) => i + 1).filter((length) => length >= minOverlap);
  const atEnd = (adapter, text) =>
    [...new Set(overlaps.map(errorsAt))].flatMap((errors) => {
      const group = overlaps.filter((length) => errorsAt(length) === errors);
      const exact = errors === 0 ? [1, 2, 3, 4].filter((length) => length >= group[0]) : [];
      const prefix = adapter.slice(0, exact.length > 0 ? 5 : group[0]);
      return [
        ...exact.map((length) => [adapter.slice(0, length), text.slice(-length)]),
        ...pieces(prefix, errors + 1).map((piece) => [piece, text.slice(-group.at(-1))]),
      ];
    });
  const sought = [
    ...(free.readStart && free.readEnd
      ? pieces(sequence, errorsAt(sequence.length) + 1).map((piece) => [piece, read])
      : []),
    ...(free.adapterEnd || !free.readEnd ? atEnd(sequence, read) : []),
    ...(free.adapterStart || !free.readStart ? atEnd(reversed(sequence), reversed(read)) : []),
  ];
  const occurs = (letters, text) =>
    [...text].some(
      (_, at) =>
        at + letters.length <= text.length && letters.every((letter, i) => same(letter, text[at + i], pattern)),
    );
  return sought.some(([piece, text]) => piece.length > 64 || (piece !== "" && occurs([...piece], text)));
}

function align(pattern, read, free) {
  const { sequence, errorRate, minOverlap } = pattern;
  const [m, n] = [sequence.length, read.length];
  const k = Math.trunc(errorRate * m);
  const gap = pattern.indels ? 1 : 100_000;
  const [first, last] = [free.readEnd ? 0 : Math.max(0, n - m - k), free.readStart ? n : Math.min(n, m + k)];
  const step = (cell, cost, score) => ({ cost: cell.cost + cost, score: cell.score + score, start: cell.start });
  let column = Array.from({ length: m + 1 }, (_, i) =>
    free.adapterStart ? { cost: 0, score: 0, start: -i } : { cost: i * gap, score: -2 * i, start: first },
  );

  let best = null;
  function consider(row, end, judgedStart) {
    const { cost, score, start } = column[row];
    const span = sequence.slice(Math.max(0, -start), row);
    const counted = pattern.wildcards ? span.replaceAll("N", "") : span;
    if (span.length < minOverlap || cost > counted.length * errorRate) return;
    if (best && !(score > best.score && (span.length > best.span || judgedStart <= best.start + Math.floor(m / 2))))
      return;
    best = { cost, score, start, end, row, span: span.length };
  }

  let depth = free.adapterStart ? m : Math.min(m, k + 1);
  let deepestStart = 0;
  for (let j = first + 1; j <= last && !(best?.cost === 0 && best.span === m); j++) {
    const left = column;
    column = left.with(0, free.readStart ? { cost: 0, score: 0, start: j } : step(left[0], gap, -2));
    for (let i = 1; i <= depth; i++) {
      column[i] = same(sequence[i - 1], read[j - 1], pattern)
        ? step(left[i - 1], 0, 1)
        : cheapest(step(left[i - 1], 1, -1), step(column[i - 1], gap, -2), step(left[i], gap, -2));
    }
    deepestStart = column[depth].start;
    const deepest = column.findLastIndex(({ cost }, i) => i <= depth && cost <= k);
    if (deepest === m && free.readEnd) consider(m, j, column[m].start);
    depth = Math.min(m, deepest + 1);
  }
  if (last === n) for (let row = m; row >= (free.adapterEnd ? 0 : m); row--) consider(row, n, deepestStart);
  if (!best) return undefined;
  return {
    score: best.score,
    errors: best.cost,
    read: [Math.max(0, best.start), best.end],
    adapter: [Math.max(0, -best.start), best.row],
  };
}

/** The errors and matching bases of the global alignment whose ties go to the diagonal, then to skipping an adapter base. */
function globalEdit(adapter, text, indels) {
  const gap = indels ? 1 : 1000;
  const step = (cell, cost, matching) => ({ cost: cell.cost + cost, matching: cell.matching + matching });
  let row = Array.from({ length: text.length + 1 }, (_, j) => ({ cost: j * gap, matching: 0 }));
  for (const letter of adapter) {
    const above = row;
    row = [step(above[0], gap, 0)];
    for (let j = 0; j < text.length; j++) {
      const diagonal = letter === text[j] ? step(above[j], 0, 1) : step(above[j], 1, 0);
      row.push(cheapest(diagonal, step(above[j + 1], gap, 0), step(row[j], gap, 0)));
    }
  }
  return row.at(-1);
}

/** What an index of every string near a barcode would give for a read of only A, C, G and T. */
export function naiveLookUp(patterns, read) {
  const found = [];
  for (let length = read.length; length > 0; length--) {
    const text = patterns[0].type === "front" ? read.slice(0, length) : read.slice(-length);
    let holder = null;
    let isAmbiguous = false;
    for (const [barcode, { sequence, errorRate, indels }] of patterns.entries()) {
      if (Math.abs(sequence.length - length) > 3) continue;
      const { cost: errors, matching } = globalEdit(sequence, text, indels);
      if (errors > Math.trunc(errorRate * sequence.length)) continue;
      if (holder?.matching === matching) isAmbiguous = true;
      if (!holder || matching > holder.matching) holder = { barcode, length, matching, errors };
    }
    if (holder && !isAmbiguous) found.push(holder);
  }
  return found.sort((a, b) => b.matching - a.matching || a.errors - b.errors)[0];
}
