// A message knows which options it names, so that a command can show them as its flags, and a page as its fields.

/** Text for a message, and the options that it names. */
export interface Wording {
  readonly text: string;
  readonly options: readonly string[];
}

const isWording = (part: unknown): part is Wording => Array.isArray((part as Wording | undefined)?.options);
export const textOf = (part: unknown): string => (isWording(part) ? part.text : String(part));
export const optionsOf = (part: unknown): readonly string[] => (isWording(part) ? part.options : []);

/** The only way for a message to name an option. It reads ``the option `dateColumn` ``. */
export const option = (name: string, kind: "option" | "argument" = "option"): Wording => ({
  text: `the ${kind} \`${name}\``,
  options: [name],
});

/** A template that keeps track of the options in it: ``wording`Lower ${option("maxTips")}.` `` */
export function wording(texts: TemplateStringsArray, ...parts: unknown[]): Wording {
  return { text: String.raw({ raw: texts }, ...parts.map(textOf)).trim(), options: parts.flatMap(optionsOf) };
}

/**
 * `message` with each of its `options` as `spell` gives it. Advice about an option that has no spelling cannot be
 * followed, so it is left out. The first sentence says what happened, so there the option is put in plain words.
 */
export function respell(message: string, options: readonly string[], spell: (name: string) => string | undefined) {
  let sentences = message.split(/(?<=\.) (?=[A-Z])/);
  for (const name of options) {
    const phrase = new RegExp(`the (?:option|argument) \`${name}\``, "g");
    const spelling = spell(name);
    sentences = sentences
      .filter((sentence, i) => i === 0 || spelling !== undefined || !sentence.match(phrase))
      .map((sentence) => sentence.replace(phrase, spelling ?? `the ${name.replace(/[A-Z]/g, " $&").toLowerCase()}`));
  }
  return sentences.join(" ");
}
