import { expect, test } from "vitest";
import { ByteBuilder } from "../src/bytes/index.ts";

test.each([0, 9, 10, -7, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 40 + 1])("%d is written in decimal", (value) => {
  const builder = new ByteBuilder(1);
  builder.integer(value);
  expect(new TextDecoder().decode(builder.view())).toBe(String(value));
});
