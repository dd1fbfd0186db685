import { downloads } from "../page/controls.ts";
import { element } from "../page/dom.ts";
import type { Path } from "../page/path.ts";
import { Step } from "../page/step.ts";
import type * as jobs from "./jobs.ts";

export const reportsPath: Path<"reports"> = {
  id: "reports",
  title: "Reports",
  about: "Turn the reports of a plate of samples into one dashboard",
  example: "Six simulated samples, analysed on the spot. Two have dropouts, one is mixed and one is faint.",
  slots: {
    reports: {
      label: "Reports",
      hint: "From cutadapt (--json), Viridian (log.json.gz, qc.tsv.gz), SNAQ-Vsoft or haplokit; or a folder of results",
      takes: "folders",
    },
  },
  views: [
    {
      needs: ["reports"],
      render({ reports }, runner) {
        const step = new Step<typeof jobs>(runner, "Dashboard");
        step.start(async (run) => {
          const { html, files } = await run("Reading", "dashboard", reports);
          const frame = element("iframe", { title: "Dashboard" });
          frame.sandbox.add("allow-scripts");
          frame.srcdoc = html;
          return [downloads(files), frame];
        });
        return [step.element];
      },
    },
  ],
};
