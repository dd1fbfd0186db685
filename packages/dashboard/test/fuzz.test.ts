import { isHaplokitError } from "@haplokit/core";
import { summarizeReports } from "@haplokit/reports";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzz } from "#testing";
import { parse, withOddValue } from "../../reports/test/examples.ts";
import { dashboardHtml, describeSamples } from "../src/index.ts";
import { logOf, parsed } from "./made-reports.ts";

const NAMES = ["cutadapt-5.2", "qc-1.0", "run-1.0", "snaq-1.0", "viridian-1", "viridian-2021"];
const FILE = "<!--<script>.json";

const dataOf = (html) => JSON.parse(/id="data">([^<]*)<\/script>/.exec(html)[1]);

test.each(NAMES)("a %s report with an odd value is refused, or its page holds its summary", async (name) => {
  const seeds = fc.sample(fc.noBias(fc.nat()), Math.ceil(fc.readConfigureGlobal().numRuns / 5));
  let pages = 0;
  for (const seed of seeds) {
    const report = await parse(withOddValue(`${name}.json`, seed), FILE).catch((error) => {
      if (!isHaplokitError(error)) throw error;
    });
    if (!report) continue;
    const html = dashboardHtml(await describeSamples([report]));
    expect(dataOf(html).samples.map(({ summary }) => summary)).toEqual(await summarizeReports([report]));
    expect(html.length).toBeLessThan(1e6);
    pages++;
  }
  expect(pages).toBeGreaterThan(0);
});

test("a damaged table of depths is refused, or gives a track that can be drawn", async () => {
  const logs = await parsed([logOf("S1", [50])]);
  let tracks = 0;
  await fuzz(["Ref_pos\tRef_nt\tClean_depth\n1\tA\t10\n1\t-\t9\n2\tC\t.\n"], async (table) => {
    const html = dashboardHtml(await describeSamples(logs, { qcTableOf: () => table }));
    const { depth } = dataOf(html).samples[0].charts;
    if (!depth) return;
    expect(depth.depths).toHaveLength(Math.ceil(depth.length / depth.binWidth));
    expect(depth.depths.filter((value) => value === null || value < 0)).toEqual([]);
    tracks++;
  });
  expect(tracks).toBeGreaterThan(1);
});
