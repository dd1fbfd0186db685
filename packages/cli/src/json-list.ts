/** A list as JSON, with each item on a line or, with `indent`, spread out. It comes in pieces, as it can outgrow a string. */
export function* jsonList(items: Iterable<object>, indent?: number): Generator<string> {
  let before = "[";
  for (const item of items) {
    yield `${before}\n  ${JSON.stringify(item, null, indent).replaceAll("\n", "\n  ")}`;
    before = ",";
  }
  yield before === "[" ? "[]\n" : "\n]\n";
}
