import type { Interval } from "@haplokit/core";
import type { TimeScaleName } from "@haplokit/draw";
import { button, field, form, numberInput, save, select } from "../page/controls.ts";
import { box, element, onWidth } from "../page/dom.ts";
import type { JobRunner } from "../page/job-runner.ts";
import { formatCount } from "../page/numbers.ts";
import { type ResultOf, Step } from "../page/step.ts";
import type * as jobs from "./jobs.ts";

/** On a narrow page the tips run downwards, where there is room for more of them. */
const layoutFor = (width: number) =>
  width < 640
    ? ({ width, height: 560, orientation: "left" } as const)
    : ({ width, height: 420, orientation: "top" } as const);

export function treeStep(
  file: File,
  { numTrees, firstTree }: ResultOf<typeof jobs.summarise>,
  runner: JobRunner,
  onTree: (interval: Interval) => void,
) {
  const slider = element("input", { type: "range", max: String(numTrees - 1), ariaLabel: "Tree" });
  slider.valueAsNumber = firstTree;
  const position = numberInput(0, { step: "any", required: false, value: "", enterKeyHint: "go" });
  const timeScale = select<TimeScaleName>({ time: "Linear", log_time: "Logarithmic", rank: "By rank" });
  const readout = element("p", { className: "readout", role: "status" });
  let picture: File | undefined;
  let layout = layoutFor(0);

  const move = (trees: number) => () => {
    slider.stepUp(trees);
    draw();
  };
  const step = new Step<typeof jobs>(
    runner,
    "Trees along the genome",
    form(
      () => position.value && draw(position.valueAsNumber),
      field("Go to position", position),
      element("button", {}, "Go"),
      field("Time scale", timeScale),
      button("Save as SVG", () => picture && save(picture), "download"),
      readout,
    ),
    box("stepper", button("Previous", move(-1)), slider, button("Next", move(1))),
  );

  function draw(at?: number): void {
    step.start(async (run) => {
      const place = at === undefined ? { index: slider.valueAsNumber } : { position: at };
      picture = undefined;
      const tree = await run("Drawing", "drawTree", { file, place, timeScale: timeScale.value, ...layout });
      if (at !== undefined) slider.valueAsNumber = tree.index;
      picture = tree.picture;
      const { left, right } = tree.interval;
      readout.textContent = [
        `Tree ${formatCount(tree.index)}`,
        `positions ${formatCount(left)} to ${formatCount(right)}`,
        `${formatCount(tree.numSites)} site${tree.numSites === 1 ? "" : "s"}`,
        ...(tree.numRoots > 1 ? [`${formatCount(tree.numRoots)} roots`] : []),
      ].join(" · ");
      onTree(tree.interval);
      return [new DOMParser().parseFromString(tree.svg, "image/svg+xml").documentElement];
    });
  }
  slider.oninput = timeScale.onchange = () => draw();
  onWidth(step.element, (width) => {
    layout = layoutFor(width);
    step.output.style.minHeight = `${layout.height}px`;
    draw();
  });
  return { element: step.element, goTo: draw };
}
