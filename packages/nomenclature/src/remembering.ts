/** Several times the lineages that Pango has designated. */
const MAX_CACHED = 1 << 15;
/** Names that overflow the memory seldom repeat, and looking for them only costs. This many go by before it tries again. */
const CALLS_AT_REST = 1 << 20;

/** `convert` with a bounded memory of its results, since a million samples have only a few thousand names. */
export function remembering(convert: (name: string) => string): (name: string) => string {
  const results = new Map<string, string>();
  let resting = 0;
  return (name) => {
    if (resting > 0) {
      resting--;
      return convert(name);
    }
    let result = results.get(name);
    if (result === undefined) {
      result = convert(name);
      results.set(name, result);
      if (results.size === MAX_CACHED) {
        results.clear();
        resting = CALLS_AT_REST;
      }
    }
    return result;
  };
}
