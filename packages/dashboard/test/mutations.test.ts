import { textSource } from "@haplokit/io";
import { parseReport } from "@haplokit/reports";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkMutations } from "#testing";
import { withOddValue } from "../../reports/test/examples.ts";
import { dashboardHtml, describeSamples } from "../src/index.ts";
import { logOf, parsed } from "./made-reports.ts";

const NAMES = ["cutadapt-5.2", "qc-1.0", "run-1.0", "snaq-1.0", "viridian-1", "viridian-2021"];

test("any valid report gives a page", { timeout: 600_000 }, () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(...NAMES), fc.noBias(fc.nat()), async (name, seed) => {
      const report = await parseReport(textSource(withOddValue(`${name}.json`, seed))).catch(() => undefined);
      if (report) expect(dashboardHtml(await describeSamples([report])).length).toBeLessThan(1e6);
    }),
  ),
);

test("damaged tables of depths", { timeout: 600_000 }, async () => {
  const logs = await parsed([logOf("S1", [50])]);
  await checkMutations(["Ref_pos\tRef_nt\tClean_depth\n1\tA\t10\n1\t-\t9\n2\tC\t.\n"], (table) =>
    describeSamples(logs, { qcTableOf: () => table }),
  );
});
