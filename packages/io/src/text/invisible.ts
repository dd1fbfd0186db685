/** Zero-width spaces, soft hyphens and marks of direction, which come along with text that is copied from a page. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

export function withoutInvisible(text: string): string {
  return text.replace(INVISIBLE, "");
}

/** As {@link withoutInvisible}, but only at the ends: within a text, some scripts need those characters. */
export function withoutInvisibleEnds(text: string): string {
  if (text.search(INVISIBLE) < 0) return text;
  const isPadding = (at: number) => withoutInvisible(text[at]).trim() === "";
  let [start, end] = [0, text.length];
  while (start < end && isPadding(start)) start++;
  while (end > start && isPadding(end - 1)) end--;
  return withoutInvisible(text.slice(0, start)) + text.slice(start, end) + withoutInvisible(text.slice(end));
}
