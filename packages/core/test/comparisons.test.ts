import { expect, test } from "vitest";
import { fieldTests, parseComparison } from "../src/comparisons.ts";

function chosen(values, conditions, onWarning) {
  const [field] = fieldTests(conditions.split(";").map(parseComparison));
  values.forEach(field.observe);
  field.conclude(onWarning);
  return values.filter(field.holds);
}

const NUMBERS = [8, 30, 100, null, undefined];
const WORDS = ["a", "b c", "'q'", "<5", ""];

test.each([
  ["x>=30", NUMBERS, [30, 100]],
  ["x < 1e2;x>`8`", NUMBERS, [30]],
  ["x=8;x==30.0;x!=30", NUMBERS, [8]],
  ["x!=8", NUMBERS, [30, 100, null, undefined]],
  ["x=", NUMBERS, [null, undefined]],
  ["x != null", NUMBERS, [8, 30, 100]],
  ["x=9007199254740993", [2n ** 53n, 2n ** 53n + 1n], [2n ** 53n + 1n]],
  ["x=7", [7, "7", "7.0"], [7, "7"]],
  ['x="7"', [7, "7"], ["7"]],
  ["x=T", [true, false, "T"], [true, "T"]],
  ["x = b c ", WORDS, ["b c"]],
  ["x!='a';x!=", WORDS, ["b c", "'q'", "<5"]],
  ["x='q';x=<5", WORDS, ["'q'", "<5"]],
  ["x>20", ["100", "8", "NA"], ["100"]],
  ["x>=2021", ["2020-12-31", "2021-03", ""], ["2021-03"]],
  ["x<2021-01-01", ["2020-12-31", "2021-03", ""], ["2020-12-31"]],
])("%s", (conditions, values, expected) => {
  expect(chosen(values, conditions)).toEqual(expected);
});

test.each([
  ["x!=old", NUMBERS, '"x" is a number, never "old"'],
  ["x!=yes", [true], "is True or False"],
  ["x!=a", [["a"]], "is a list or an object"],
  ["x<>a", WORDS, "is not one comparison"],
  ["x!==a", WORDS, "is not one comparison"],
  ["x!=a && y=1", WORDS, "is not one comparison"],
  ["x>31/01/2020", WORDS, "cannot be ordered"],
  ["x>2024-01-01", ["31/01/2020"], "cannot be ordered"],
])("%s is refused", (conditions, values, message) => {
  expect(() => chosen(values, conditions)).toThrow(message);
});

test("a value that no sample has brings a warning", () => {
  const warnings = [];
  expect(chosen(WORDS, "x!=A;x!=a;x>0", (message) => warnings.push(message))).toEqual([]);
  expect(warnings).toEqual(['no sample\'s "x" is "A"']);
});
