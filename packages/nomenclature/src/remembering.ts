/** Several times the lineages that Pango has designated. */
const MOST_REMEMBERED = 1 << 15;

/** `convert` with a bounded memory of its results, since a million samples have only a few thousand names. */
export function remembering(convert: (name: string) => string): (name: string) => string {
  const results = new Map<string, string>();
  return (name) => {
    let result = results.get(name);
    if (result === undefined) {
      result = convert(name);
      if (results.size < MOST_REMEMBERED) results.set(name, result);
    }
    return result;
  };
}
