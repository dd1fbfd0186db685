// The conditions that choose samples in every family, such as `Country!=Peru` and `date>=2021-01-01`.
import { invalidOption, quote } from "./errors.ts";

type Ordered = string | number | bigint;

const ORDERINGS: Record<string, (a: Ordered, b: Ordered) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};
const KINDS: Record<string, string> = { boolean: "True or False", object: "a list or an object" };
const ISO_DATE = /^\d{4}-\d\d(-|$)/;
const OTHER_DATE = /^\d\d?[./-](\d\d?|[a-z]{3})[./-]\d{4}\b|^\d\d?\/\d\d?\/\d\d$/i;
/** What is left as the value of `a<>b`, or of `a=1 && b=2`. */
const STRAY_OPERATOR = /^[=<>~]|&&|\|\|/;

export const COMPARISON_HINT = "Write a field, one of = != < <= > >=, and a value.";

export interface Comparison {
  field: string;
  /** As it was written, so `==` too. */
  operator: string;
  text: string;
}

export function parseComparison(condition: string): Comparison | undefined {
  const [, field, operator, text] = /^(.+?)(==|!=|<=|>=|=|<|>)(.*)$/s.exec(condition) ?? [];
  return field ? { field: field.trim(), operator, text: text.trim() } : undefined;
}

const isMissing = (value: unknown): boolean => value === undefined || value === null || Number.isNaN(value);
const numberIn = (text: string): number => (text.trim() === "" ? Number.NaN : Number(text));

function unquoted(text: string): string {
  if (!/^('[^']*'|".*")$/s.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text.slice(1, -1);
  }
}

/** One comparison, whose text is read as the type of each value that it meets. */
class Test {
  readonly #comparison: Comparison;
  readonly #words: string;
  readonly #number: number | bigint;
  readonly #boolean: boolean | undefined;
  readonly #meansMissing: boolean;
  readonly #equalsJson: (value: unknown) => boolean;
  #hasMetEqual = false;
  #hasMetComparable = false;
  #incomparable?: string;

  constructor(comparison: Comparison, equalsJson?: (value: unknown, text: string) => boolean) {
    const text = comparison.text.replace(/^`([^`]*)`$/, "$1");
    this.#comparison = comparison;
    this.#words = unquoted(text);
    this.#number = /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text)) ? BigInt(text) : numberIn(text);
    this.#boolean = /^(t|true|f|false)$/i.test(text) ? /^t/i.test(text) : undefined;
    this.#meansMissing = text === "" || text === "null";
    this.#equalsJson = (value) => equalsJson?.(value, text) ?? false;
    if (comparison.operator in ORDERINGS) this.#refuseOtherDate(this.#words);
  }

  holds(value: unknown): boolean {
    const { operator } = this.#comparison;
    const isInOrder = ORDERINGS[operator];
    if (!isInOrder) return this.#equals(value) === (operator !== "!=");
    if (typeof value === "number" || typeof value === "bigint") return isInOrder(value, this.#number);
    if (typeof value === "boolean") return isInOrder(Number(value), Number(this.#boolean));
    if (typeof value !== "string" || value === "") return false;
    if (ISO_DATE.test(this.#words)) this.#refuseOtherDate(value);
    if (!Number.isFinite(numberIn(this.#words))) return isInOrder(value, this.#words);
    // One `NA` makes a column of numbers text, where 100 would come before 20. A date can still follow a year.
    if (Number.isFinite(numberIn(value))) return isInOrder(Number(value), Number(this.#words));
    return /^\d/.test(value) && isInOrder(value, this.#words);
  }

  observe(value: unknown): void {
    this.#hasMetEqual ||= this.#equals(value);
    if (this.#hasMetComparable || isMissing(value)) return;
    this.#hasMetComparable = this.#isComparable(value);
    this.#incomparable = KINDS[typeof value] ?? "a number";
  }

  conclude(onWarning?: (message: string) => void): void {
    const { field, operator, text } = this.#comparison;
    const isOrdering = operator in ORDERINGS;
    if (!isOrdering && (this.#hasMetEqual || this.#meansMissing)) return;
    if (STRAY_OPERATOR.test(text)) {
      const hint = `${COMPARISON_HINT} Give each comparison as a condition of its own.`;
      throw invalidOption(`${quote(field + operator + text)} is not one comparison`, hint);
    }
    if (this.#incomparable && !this.#hasMetComparable) {
      throw invalidOption(`${quote(field)} is ${this.#incomparable}, never ${quote(text)}`);
    }
    if (!isOrdering) onWarning?.(`no sample's ${quote(field)} is ${quote(this.#words)}`);
  }

  #equals(value: unknown): boolean {
    if (isMissing(value)) return this.#meansMissing;
    if (typeof value === "string") return value === this.#words || value === this.#comparison.text;
    if (typeof value === "object") return this.#equalsJson(value);
    if (typeof value === "boolean") return value === this.#boolean;
    // Unlike `===`, these compare a number with a bigint.
    return (value as number) >= this.#number && (value as number) <= this.#number;
  }

  #isComparable(value: unknown): boolean {
    if (typeof value === "object") return /^[[{]/.test(this.#words) && !(this.#comparison.operator in ORDERINGS);
    if (typeof value === "boolean") return this.#boolean !== undefined;
    return typeof value === "string" || !Number.isNaN(this.#number);
  }

  /** As text, `31/01/2020` would come after `2024-01-01`. */
  #refuseOtherDate(text: string): void {
    if (!OTHER_DATE.test(text)) return;
    const reason = `${quote(this.#comparison.field)} cannot be ordered by ${quote(text)}`;
    throw invalidOption(reason, "Only dates such as 2024-01-31 can be.");
  }
}

/** All the comparisons on one field. A missing value is neither less nor more than any other. */
export interface FieldTest {
  field: string;
  /** Every comparison must hold, except that several `=` allow any of their values. */
  holds(value: unknown): boolean;
  /** Give it every sample's value, chosen or not. */
  observe(value: unknown): void;
  /** Refuses a comparison that the field's type can never meet, and warns of a value that no sample has. */
  conclude(onWarning?: (message: string) => void): void;
}

/** `equalsJson` compares a list or an object with text. */
export function fieldTests(
  comparisons: readonly Comparison[],
  equalsJson?: (value: unknown, text: string) => boolean,
): FieldTest[] {
  return Array.from(new Set(comparisons.map(({ field }) => field)), (field) => {
    const own = comparisons.filter((comparison) => comparison.field === field);
    const tests = own.map((comparison) => new Test(comparison, equalsJson));
    const choices = tests.filter((_, i) => own[i].operator.startsWith("="));
    const limits = tests.filter((test) => !choices.includes(test));
    return {
      field,
      holds: (value) =>
        (choices.length === 0 || choices.some((test) => test.holds(value))) &&
        limits.every((test) => test.holds(value)),
      observe(value) {
        for (const test of tests) test.observe(value);
      },
      conclude(onWarning) {
        for (const test of tests) test.conclude(onWarning);
      },
    };
  });
}
