const MAX_SUGGESTIONS = 5;
/** The share of their pairs of letters that two names must have in common. */
const MIN_LIKENESS = 0.5;

const pairsOf = (text: string) => new Set(Array.from(text.slice(1), (_, i) => text.slice(i, i + 2)));

function likeness(a: string, b: string): number {
  const [ours, theirs] = [pairsOf(a), pairsOf(b)];
  return (2 * [...ours].filter((pair) => theirs.has(pair)).length) / (ours.size + theirs.size);
}

/** The ids that someone who typed `typed` may have meant, the likeliest first. */
export function suggestSchemes(typed: string, ids: readonly string[]): string[] {
  const nameOf = (id: string) => id.split("/", 1)[0];
  const isAlike = (id: string) =>
    nameOf(id).includes(nameOf(typed)) || likeness(nameOf(typed), nameOf(id)) >= MIN_LIKENESS;
  return ids
    .filter(isAlike)
    .sort((a, b) => likeness(typed, b) - likeness(typed, a))
    .slice(0, MAX_SUGGESTIONS);
}
