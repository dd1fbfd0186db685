import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { scratchFolder, testBrowser } from "#testing";
import { dashboardHtml, describeSamples } from "../src/index.ts";
import { logOf, parsed, sequencesLogOf } from "./made-reports.ts";

const browser = testBrowser("the dashboard's tests in a browser");

const PLATE = [
  logOf("S10", [900, 900, 900, 900]),
  logOf("S2", [90, 90, 5, 90]),
  logOf("S1", [0, 0, 0, 100]),
  logOf("NTC", [0, 40, 0, 0]),
];

async function open(logs, options = {}, viewport = { width: 1200, height: 900 }) {
  const html = dashboardHtml(await describeSamples(await parsed(logs)), options);
  return browser.open(pathToFileURL(`${scratchFolder({ "report.html": html })}/report.html`).href, {
    viewport,
    offline: true,
  });
}

const names = (page) => page.locator("#samples td.name").allTextContents();
const mapRows = (page) => page.locator('#amplicons [aria-label="y-axis tick label"] text').allTextContents();

describe.skipIf(!browser)("the page", { tags: "slow" }, () => {
  test("sorts and filters, and the heat map follows", async () => {
    const page = await open(PLATE);
    expect(await names(page)).toEqual(["NTC", "S1", "S2", "S10"]);
    const depth = page.getByRole("button", { name: "Mean depth" });
    await depth.click();
    expect(await names(page)).toEqual(["NTC", "S1", "S2", "S10"]);
    await depth.press("Enter");
    expect(await names(page)).toEqual(["S10", "S2", "S1", "NTC"]);
    expect(await mapRows(page)).toEqual(["S10", "S2", "S1", "NTC"]);
    await page.getByRole("button", { name: "Status" }).click();
    expect(await names(page)).toEqual(["S1", "NTC", "S2", "S10"]);

    await page.getByRole("searchbox").fill("s1");
    expect(await names(page)).toEqual(["S1", "S10"]);
    await page.getByLabel("Status").selectOption("pass");
    expect([await names(page), await mapRows(page)]).toEqual([["S10"], ["S10"]]);
    await page.getByLabel("Status").selectOption("");
    await page.getByRole("searchbox").fill("too many");
    expect(await page.getByRole("status").textContent()).toBe("1 of 4 shown");
  });

  test("the heat map marks each dropout in its own row and column, and a click opens the sample", async () => {
    const page = await open(PLATE);
    const image = page.locator('#amplicons [aria-label="raster"] image');
    await image.scrollIntoViewIfNeeded();
    const box = await image.boundingBox();
    const shot = (await page.screenshot({ clip: box })).toString("base64");
    const marked = await page.evaluate(async (png) => {
      const picture = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await picture.decode();
      const context = new OffscreenCanvas(picture.width, picture.height).getContext("2d", { willReadFrequently: true });
      context.drawImage(picture, 0, 0);
      const centres = [1, 3, 5, 7].map((eighths) => eighths / 8);
      const isOrange = ([red, , blue]) => red > blue + 100;
      return centres.map((y) =>
        centres
          .map((x) => (isOrange(context.getImageData(x * picture.width, y * picture.height, 1, 1).data) ? "x" : "."))
          .join(""),
      );
    }, shot);
    expect(marked).toEqual(["x.xx", "xxx.", "..x.", "...."]);

    await page.mouse.click(box.x + (box.width * 5) / 8, box.y + (box.height * 5) / 8);
    expect(await page.locator(".readout").textContent()).toBe("S2, amp3: 5 reads deep, dropped out");
    expect(await page.locator("#details select").inputValue()).toBe("S2");
    expect(await page.locator("#details").textContent()).toContain("masked or not covered (100 bases)");
  });

  test("warns of a negative control with coverage, and of no other", async () => {
    const page = await open([...PLATE, logOf("blank", [0, 2, 0, 0])]);
    expect(await page.getByRole("alert").allTextContents()).toEqual([expect.stringMatching(/^NTC: .*100 bases/)]);
  });

  test("a load without standards is shown as unknown, and not as 0", async () => {
    const report = JSON.parse(readFileSync(new URL("../../reports/test/fixtures/snaq-1.0.json", import.meta.url)));
    const [row] = report.samples;
    const unspiked = { FASTQ_File_Name: "S2.fq", Viral_Load: 0, Median_IS_Reads_Per_Amplicon: 0, IR001: 0, AA001: 0 };
    report.samples = [
      { ...row, NR002: 78, IR002: 0, AA002: 0 },
      { ...row, ...unspiked },
    ];
    const page = await open([report]);
    const chart = page.locator("figure.chart", { hasText: "Spike-in load" });
    expect(await chart.textContent()).toMatch(/600 copies.*no read of the standard/s);
    expect(await chart.locator('[aria-label="tick"] line').count()).toBe(1);
    await page.locator("#details select").selectOption("S2");
    expect(await chart.textContent()).toContain("the load is unknown");
  });

  test("each sequence has a row, and a chart if it has a consensus", async () => {
    const page = await open([sequencesLogOf("S1", { "<b>PA": "Fail", HA: [30, 40], NA: [70, 5], NS: "Absent" })]);
    expect(await page.locator("#details td.word").allTextContents()).toEqual([
      "<b>PA",
      "✕ fail",
      "HA",
      "✓ pass",
      "NA",
      "✓ pass",
      "NS",
      "absent",
    ]);
    expect(await page.locator("#details h3", { hasText: "Depth" }).allTextContents()).toEqual([
      "Depth and masked regions of HA",
      "Depth and masked regions of NA",
    ]);
    expect(await page.locator("#amplicons figcaption p").textContent()).toBe(
      "Dropped out: amp2 of NA (1 of 1). Sequences without a consensus: <b>PA (1 of 1), NS (1 of 1).",
    );
  });

  test("an amplicon across the origin is drawn at both ends", async () => {
    const log = logOf("S1", [50, 50]);
    log.amplicons[1].end = 249;
    const page = await open([log]);
    const bars = page.locator('#details [aria-label="rect"] rect');
    const [first, end, start] = await bars.evaluateAll((all) =>
      all.map(({ x, width }) => [x.baseVal.value, width.baseVal.value]),
    );
    expect([end[1], start[0], start[1]]).toEqual(
      [first[1], first[0], first[1] / 2].map((value) => expect.closeTo(value)),
    );
  });

  test("a length in doubt is told, and a sample without amplicons still passes", async () => {
    const log = { ...logOf("S1", [50]), amplicons: null, scheme_choice: null, amplicon_scheme_name: undefined };
    log.run_summary.warnings = ["the reads leave the genome's length in doubt at 1 place"];
    const page = await open([log]);
    expect(await page.locator("#details").textContent()).toMatch(/✓ pass.*length in doubt at 1 place/s);
    expect(await page.locator("#amplicons").count()).toBe(0);
  });

  test("names stay text, and fit a phone", async () => {
    const name = '</script><img src=x onerror="document.title=1"><!--&amp;';
    const counts = [{ period: "2024-01-01", group: name, count: 1, total: 1, share: 1 }];
    const options = { title: name, lineages: { by: "week", counts } };
    const page = await open([logOf(name, [50], { scheme: name })], options, { width: 375, height: 700 });
    expect([await page.title(), await names(page)]).toEqual([name, [name]]);
    expect(await page.locator("#lineages .legend").textContent()).toBe(name);
    expect(await page.locator("img").count()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  });
});
