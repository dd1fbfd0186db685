import { button } from "./controls.ts";
import { box, note } from "./dom.ts";
import { droppedFiles, fileSlot } from "./file-slot.ts";
import { JobRunner } from "./job-runner.ts";
import type { Files, Path } from "./path.ts";
import { Step } from "./step.ts";

type AnyFiles = Files<string>;

/** A path's slots and views, and the files that are in them. */
export class Panel {
  readonly element: HTMLElement;
  readonly #path: Path;
  readonly #slots;
  readonly #views: { element: HTMLElement; runner?: JobRunner }[];
  readonly #exampleRunner: JobRunner;
  readonly #input: Step<{ example: (input: undefined) => AnyFiles }>;
  #files: AnyFiles = {};
  #isExample = false;

  constructor(path: Path) {
    this.#path = path;
    this.#exampleRunner = new JobRunner(path.id);
    this.#slots = Object.entries(path.slots).map(([key, slot]) => ({
      key,
      ...fileSlot(slot, (files) => this.#take(async () => ({ [key]: files }))),
    }));
    this.#views = path.views.map(() => ({ element: box("view") }));
    const example = button("Try an example", () => this.#tryExample(), "primary");
    this.#input = new Step(
      this.#exampleRunner,
      path.about,
      box("example", example, note(path.example)),
      box("slots", ...this.#slots.map((slot) => slot.element)),
    );
    this.element = box("panel", this.#input.element, ...this.#views.map((view) => view.element));
  }

  /** One file that is dropped on a slot goes there. Otherwise files are sorted by their names. */
  drop(transfer: DataTransfer, target: Node): void {
    const dropped = droppedFiles(transfer);
    const { slots } = this.#path;
    const keys = Object.keys(slots);
    const aimedAt = this.#slots.find((slot) => slot.element.contains(target))?.key;
    this.#take(async () => {
      const files = await dropped;
      if (files.length === 0) throw new Error("There are no files in what was dropped.");
      if (aimedAt && files.length === 1) return { [aimedAt]: files };
      const sorted: AnyFiles = {};
      for (const file of files) {
        const key = keys.find((each) => slots[each].names?.test(file.name)) ?? keys[0];
        sorted[key] ??= [];
        sorted[key].push(file);
      }
      return sorted;
    });
  }

  close(): void {
    this.#exampleRunner.close();
    for (const { runner } of this.#views) runner?.close();
  }

  #tryExample(): void {
    this.#input.start(async (run) => {
      this.#show(await run("Simulating", "example", undefined), true);
      this.#exampleRunner.stop();
      return [];
    });
  }

  async #take(gather: () => Promise<AnyFiles>): Promise<void> {
    this.#exampleRunner.stop();
    await this.#input.idle();
    this.#input.start(async () => {
      const given = await gather();
      for (const [key, files] of Object.entries(given)) {
        const { label, takes } = this.#path.slots[key];
        if (files.length > 1 && !takes) throw new Error(`“${label}” takes one file, not ${files.length}.`);
        files.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
      }
      // An example's reference or key would not fit a user's data.
      this.#show(this.#isExample ? given : { ...this.#files, ...given }, false);
      return [];
    });
  }

  #show(files: AnyFiles, isExample: boolean): void {
    const before = this.#files;
    [this.#files, this.#isExample] = [files, isExample];
    for (const { key, list } of this.#slots) list(files[key] ?? [], isExample);
    for (const [index, { needs, waiting, render }] of this.#path.views.entries()) {
      const view = this.#views[index];
      if (view.runner && needs.every((key) => files[key] === before[key])) continue;
      view.runner?.close();
      view.runner = needs.every((key) => files[key]) ? new JobRunner(this.#path.id) : undefined;
      view.element.replaceChildren(...(view.runner ? render(files, view.runner, isExample) : [note(waiting)]));
    }
  }
}
