import type { Period, RecombinantRule } from "@haplokit/taxonomy";
import { button, downloads, field, form, liveForm, save, select, textInput } from "../page/controls.ts";
import { element, note } from "../page/dom.ts";
import type { JobRunner } from "../page/job-runner.ts";
import { type ResultOf, Step } from "../page/step.ts";
import type * as jobs from "./jobs.ts";
import { shareFigures } from "./share-figures.ts";

export function groupSteps(source: jobs.Source, survey: ResultOf<typeof jobs.survey>, runner: JobRunner) {
  const ticks = new Map<string, HTMLInputElement>();
  const targets = element("div", { className: "ticks", role: "group", ariaLabel: "Targets", onchange: count });
  const another = textInput({ required: true });
  const by = select<Period>({ week: "Week", month: "Month" });
  const recombinants = select<RecombinantRule>({
    "first-parent": "With their first parent",
    "all-parents": "With all their parents",
    apart: "Apart",
  });
  const picking = new Step<typeof jobs>(
    runner,
    "Targets",
    note("A target takes its lineage and all descendants, and the deepest target wins."),
    targets,
    form(add, field("Another lineage", another), element("button", {}, "Add")),
  );
  const sharing = new Step<typeof jobs>(
    runner,
    "Shares",
    liveForm(count, field("Period", by), field("Recombinants go", recombinants)),
  );
  const saving = new Step<typeof jobs>(
    runner,
    "Your table, with groups",
    note("Each row gets its group in a new last column."),
    downloads([], button("Download the table", download, "download")),
  );

  const grouping = () => ({
    source,
    targets: [...ticks].filter(([, { checked }]) => checked).map(([name]) => name),
    recombinants: recombinants.value,
  });

  function offer(name: string, checked: boolean): void {
    const tick = ticks.get(name) ?? element("input", { type: "checkbox" });
    if (!ticks.has(name)) targets.append(element("label", {}, tick, name));
    ticks.set(name, Object.assign(tick, { checked }));
  }

  function add(): void {
    picking.start(async (run) => {
      for (const name of another.value.split(/[\s,;]+/).filter(Boolean)) {
        offer(await run("Checking", "properName", { source, name }), true);
        count();
      }
      another.value = "";
      return [];
    });
  }

  function count(): void {
    sharing.start(async (run) => {
      const request = { ...grouping(), by: by.value };
      const shares = await run("Counting", "shares", request);
      return [...shareFigures(shares, request.by), downloads([shares.table])];
    });
  }

  function download(): void {
    saving.start(async (run) => {
      save(await run("Grouping", "groupedTable", grouping()));
      return [];
    });
  }

  for (const name of survey.offered) offer(name, survey.ticked.includes(name));
  count();
  return [picking.element, sharing.element, saving.element];
}
