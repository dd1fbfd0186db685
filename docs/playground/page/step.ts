import type { Progress } from "@haplokit/core";
import { button } from "./controls.ts";
import { box, type Child, element, folded, present } from "./dom.ts";
import { Cancelled, type JobRunner } from "./job-runner.ts";
import { formatBytes, formatCount } from "./numbers.ts";

type InputOf<Job> = Job extends (input: infer Input, ...rest: never[]) => unknown ? Input : never;
export type ResultOf<Job> = Job extends (...input: never[]) => infer Result ? Awaited<Result> : never;

/** Runs a job in the worker, with `doing` beside the progress bar. */
export type Run<Jobs> = <Name extends keyof Jobs & string>(
  doing: string,
  job: Name,
  input: InputOf<Jobs[Name]>,
) => Promise<ResultOf<Jobs[Name]>>;

/** What it returns replaces the step's output. */
type Work<Jobs> = (run: Run<Jobs>) => Promise<Child[]>;

/** Work that ends sooner shows no progress bar, which would only flicker. */
const PATIENCE_MS = 250;
const OPEN_WARNINGS = 3;

/** A titled part of a page: its controls, the progress of its work, and then its output or what went wrong. */
export class Step<Jobs> {
  readonly element: HTMLElement;
  readonly output = box("output");
  readonly #runner: JobRunner;
  readonly #heading: HTMLElement;
  readonly #messages = box("messages");
  readonly #doing = element("span", { role: "status" });
  readonly #amount = element("span");
  readonly #bar = element("progress", { ariaLabel: "Progress" });
  readonly #cancel = button("Cancel", () => this.#runner.stop());
  readonly #progress = box("progress", this.#doing, this.#amount, this.#bar, this.#cancel);
  #next?: Work<Jobs>;
  #finished?: Promise<void>;

  constructor(runner: JobRunner, heading: string, ...controls: Child[]) {
    this.#runner = runner;
    this.#heading = element("h2", { tabIndex: -1 }, heading);
    this.#progress.hidden = true;
    const head = box("step-head", this.#heading, this.#progress);
    const properties = { className: "step", ariaLabel: heading };
    this.element = element("section", properties, head, ...controls, this.#messages, this.output);
  }

  /** Of the work that is asked for while the step is busy, only the latest is done. */
  start(work: Work<Jobs>): void {
    this.#next = work;
    this.#finished ??= this.#workUntilIdle();
  }

  async idle(): Promise<void> {
    await this.#finished;
  }

  async #workUntilIdle(): Promise<void> {
    const timer = setTimeout(() => this.#progress.removeAttribute("hidden"), PATIENCE_MS);
    this.element.classList.add("busy");
    for (let work = this.#next; work; work = this.#next) {
      this.#next = undefined;
      await this.#attempt(work);
    }
    clearTimeout(timer);
    if (document.activeElement === this.#cancel) (this.#messages.querySelector("button") ?? this.#heading).focus();
    this.element.classList.remove("busy");
    this.#progress.hidden = true;
    this.#finished = undefined;
  }

  async #attempt(work: Work<Jobs>): Promise<void> {
    const warnings = new Set<string>();
    const run = (doing: string, job: string, input: unknown) => {
      this.#doing.textContent = `${doing}…`;
      this.#show({ done: 0, unit: "" });
      return this.#runner.run(job, input, {
        onProgress: (progress) => this.#show(progress),
        onWarning: (message) => warnings.add(message),
      });
    };
    if (this.#messages.contains(document.activeElement)) this.#heading.focus();
    this.#messages.querySelector(".error, .cancelled")?.remove();
    try {
      this.output.replaceChildren(...present(await work(run as Run<Jobs>)));
      this.#messages.replaceChildren(...warningList([...warnings]));
    } catch (error) {
      if (error instanceof Cancelled) this.#next = undefined;
      // What was there would pass for the answer to the new question.
      this.output.replaceChildren();
      this.#messages.replaceChildren(this.#failure(error as Error, work));
    }
  }

  #failure(error: Error, work: Work<Jobs>): HTMLElement {
    if (!(error instanceof Cancelled)) {
      // The advice may name one of the options that are folded away.
      this.element.querySelector(":scope > details")?.setAttribute("open", "");
      return message("error", error.message);
    }
    const again = button("Start again", () => this.start(work));
    return element("p", { className: "message cancelled", role: "status" }, "Cancelled. ", again);
  }

  #show({ done, total, unit }: Progress): void {
    if (total) Object.assign(this.#bar, { max: total, value: done });
    else this.#bar.removeAttribute("value");
    const amount = unit === "bytes" ? formatBytes(done) : `${formatCount(done)} ${unit}`;
    this.#amount.textContent = done > 0 ? amount : "";
  }
}

const TITLES = { error: "That did not work. ", warning: "Note: " };

function message(kind: keyof typeof TITLES, text: string): HTMLElement {
  const properties = { className: `message ${kind}`, role: kind === "error" ? "alert" : null };
  return element("p", properties, element("strong", {}, TITLES[kind]), text);
}

function warningList(warnings: string[]): HTMLElement[] {
  const all = warnings.map((text) => message("warning", text));
  const rest = all.splice(OPEN_WARNINGS);
  return rest.length > 0 ? [...all, folded(`${rest.length} more`, ...rest)] : all;
}
