import { expect, test } from "vitest";
import { axis, axisFromZero, element, formatTick, shortened, svgDocument, text, textWidth } from "../src/svg/index.ts";

test("users' text stays text in content, attributes and descriptions", () => {
  expect(text(1 / 3, 2, "<a>&\x07", { fill: '"x', stroke: undefined })).toBe(
    '<text x="0.33" y="2" fill="&#34;x">&#60;a&#62;&#38;\ufffd</text>',
  );
  const svg = svgDocument({ width: 9.2, height: 5, className: "c", description: "</svg>" }, [element("g", {}, [""])]);
  expect(svg).toMatch(/viewBox="0 0 10 5".*>\n<title>&#60;\/svg&#62;<\/title>\n<g\/>\n<\/svg>\n$/);
});

test("ticks are round, and their labels short", () => {
  expect(axis(0.05, 0.72, 4, [0, 100]).ticks).toEqual([0.2, 0.4, 0.6]);
  const upwards = axisFromZero(87, 5, [100, 0]);
  expect([upwards.ticks.at(-1), upwards.pixel(25)]).toEqual([100, 75]);
  expect([250000, 2.5e6, 1234567, 0.00001].map(formatTick)).toEqual(["250000", "2.5e6", "1234567", "1e-5"]);
});

test.each(["Homo sapiens neanderthalensis", "WWWWWWWWWWWW", "人類の系統樹の図です"])("%s is cut to fit", (name) => {
  expect(shortened(name, textWidth(name))).toBe(name);
  const cut = shortened(name, 80);
  expect(cut).toMatch(/^.{3,}…$/);
  expect(textWidth(cut)).toBeLessThanOrEqual(80);
});
