import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";

const BLANKS = /\s*/y;
export const NEWICK_WORD = /[^\s()[\]:;,]*/y;
export const NEXUS_WORD = /[^\s()[\]:;,=']*/y;

/** The words, punctuation and bracketed comments that Newick and Nexus share. */
export class Scanner {
  readonly #text: string;
  #at = 0;
  #comments: string[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  /** The next character after any blanks and comments, or `""` at the end. */
  peek(): string {
    for (;;) {
      this.#match(BLANKS);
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

  /** A quoted or plain word, which is empty where punctuation comes next. */
  word(plain: RegExp): string {
    if (!this.accept("'")) return this.#match(plain);
    let word = "";
    for (;;) {
      const end = this.#text.indexOf("'", this.#at);
      if (end < 0) throw this.error("a quote is never closed");
      word += this.#text.slice(this.#at, end);
      this.#at = end + 1;
      if (this.#text[this.#at] !== "'") return word;
      word += this.#text[this.#at++];
    }
  }

  /** Passes the next word or punctuation mark. */
  skip(): void {
    const isQuoted = this.peek() === "'";
    if (this.word(NEXUS_WORD) === "" && !isQuoted) this.#at++;
  }

  /** The comments passed since the last call, without their brackets. */
  takeComments(): string[] {
    const comments = this.#comments;
    if (comments.length > 0) this.#comments = [];
    return comments;
  }

  unexpected(expected: string, hint?: string): HaplokitError {
    const found = this.peek() === "" ? "the end of the text" : quote(this.#text.slice(this.#at, this.#at + 20));
    return this.error(`expected ${expected}, but found ${found}`, hint);
  }

  error(reason: string, hint?: string): HaplokitError {
    let line = 1;
    let lineStart = 0;
    for (let end = this.#text.indexOf("\n"); end >= 0 && end < this.#at; end = this.#text.indexOf("\n", end + 1)) {
      line++;
      lineStart = end + 1;
    }
    return new HaplokitError("HAPLOKIT_TREE_SYNTAX", `at column ${this.#at - lineStart + 1}, ${reason}`, {
      line,
      hint,
    });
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
    this.#comments.push(this.#text.slice(this.#at + 1, end - 1));
    this.#at = end;
  }
}
