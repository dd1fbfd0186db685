import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";

const BLANKS = /\s*/y;
export const NEWICK_WORD = /[^\s()[\]:;,]*/y;
export const NEXUS_WORD = /[^\s()[\]:;,=']*/y;

/** For a quoted word, and for what is kept of a node: its label and its comments. */
export const MAX_LABEL_CHARS = 1 << 20;

/** The words, punctuation and bracketed comments that Newick and Nexus share. */
export class Scanner {
  readonly #text: string;
  #at = 0;
  #comments: string[] = [];
  #commentChars = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** A scanner that reads on from here without moving this one. */
  fork(): Scanner {
    const fork = new Scanner(this.#text);
    fork.#at = this.#at;
    return fork;
  }

  /** The next character after any blanks and comments, or `""` at the end. */
  peek(): string {
    for (;;) {
      // Most trees have no blanks, and a search for them costs more than all else.
      const code = this.#text.charCodeAt(this.#at);
      if (code <= 0x20 || code >= 0x7f) this.#match(BLANKS);
      if (this.#text[this.#at] !== "[") return this.#text[this.#at] ?? "";
      this.#comment();
    }
  }

  /** Passes over `char` if it comes next. */
  accept(char: string): boolean {
    if (this.peek() !== char) return false;
    this.#at++;
    return true;
  }

  /** A quoted or plain word, which is empty where punctuation comes next. Some programs quote with `"`. */
  word(plain: RegExp): string {
    if (!this.#isAtQuote()) return this.#match(plain);
    const mark = this.#text[this.#at];
    let end = this.#text.indexOf(mark, this.#at + 1);
    while (end >= 0 && this.#text[end + 1] === mark) end = this.#text.indexOf(mark, end + 2);
    if (end < 0) throw this.error("a quote is never closed");
    if (end - this.#at > MAX_LABEL_CHARS) throw this.tooLarge("a quoted word", MAX_LABEL_CHARS, "characters");
    const word = this.#text.slice(this.#at + 1, end);
    this.#at = end + 1;
    return word.replaceAll(mark + mark, mark);
  }

  /** Passes the next word or punctuation mark. */
  skip(): void {
    const isQuoted = this.#isAtQuote();
    if (this.word(NEXUS_WORD) === "" && !isQuoted) this.#at++;
  }

  dropComments(): void {
    if (this.#comments.length > 0) this.#comments = [];
    this.#commentChars = 0;
  }

  /** The comments passed since they were last taken or dropped, without their brackets. */
  takeComments(): string[] {
    if (this.#commentChars > MAX_LABEL_CHARS) throw this.tooLarge("a node's comments", MAX_LABEL_CHARS, "characters");
    const comments = this.#comments;
    this.dropComments();
    return comments;
  }

  /** The last comment passed, however long those before it are. */
  get lastComment(): string | undefined {
    return this.#comments.at(-1);
  }

  unexpected(expected: string, hint?: string): HaplokitError {
    const found = this.peek() === "" ? "the end of the text" : quote(this.#text.slice(this.#at, this.#at + 20));
    return this.error(`expected ${expected}, but found ${found}`, hint);
  }

  error(reason: string, hint?: string): HaplokitError {
    const { line, column } = this.#place();
    return new HaplokitError("HAPLOKIT_TREE_SYNTAX", `at column ${column}, ${reason}`, { line, hint });
  }

  tooLarge(what: string, limit: number, unit: string): HaplokitError {
    return tooLarge(what, limit, unit, { line: this.#place().line });
  }

  #place(): { line: number; column: number } {
    let line = 1;
    let lineStart = 0;
    for (let end = this.#text.indexOf("\n"); end >= 0 && end < this.#at; end = this.#text.indexOf("\n", end + 1)) {
      line++;
      lineStart = end + 1;
    }
    return { line, column: this.#at - lineStart + 1 };
  }

  #isAtQuote(): boolean {
    const char = this.peek();
    return char === "'" || char === '"';
  }

  #match(pattern: RegExp): string {
    const start = this.#at;
    pattern.lastIndex = start;
    if (pattern.test(this.#text)) this.#at = pattern.lastIndex;
    return this.#text.slice(start, this.#at);
  }

  #comment(): void {
    let end = this.#at;
    for (let depth = 0; end === this.#at || depth > 0; end++) {
      if (end === this.#text.length) throw this.error("a comment is never closed");
      if (this.#text[end] === "[") depth++;
      else if (this.#text[end] === "]") depth--;
    }
    this.#commentChars += end - this.#at;
    // Past the limit they can only be dropped or refused.
    if (this.#commentChars > MAX_LABEL_CHARS) this.#comments.length = 0;
    this.#comments.push(this.#text.slice(this.#at + 1, end - 1));
    this.#at = end;
  }
}
