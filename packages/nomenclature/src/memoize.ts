/** Several times the lineages that Pango has designated. */
const MAX_CACHED = 1 << 15;
/** Names that overflow the cache seldom repeat, and looking for them only costs. This many go by before it tries again. */
const UNCACHED_CALLS = 1 << 20;

/** `convert` with a bounded cache of its results, since a million samples have only a few thousand names. */
export function memoize(convert: (name: string) => string): (name: string) => string {
  const results = new Map<string, string>();
  let uncachedCalls = 0;
  return (name) => {
    if (uncachedCalls > 0) {
      uncachedCalls--;
      return convert(name);
    }
    let result = results.get(name);
    if (result === undefined) {
      result = convert(name);
      results.set(name, result);
      if (results.size === MAX_CACHED) {
        results.clear();
        uncachedCalls = UNCACHED_CALLS;
      }
    }
    return result;
  };
}
