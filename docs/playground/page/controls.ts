import { box, type Child, element } from "./dom.ts";
import { formatBytes } from "./numbers.ts";

export const button = (label: string, onclick: () => void, className = "") =>
  element("button", { type: "button", className, onclick }, label);

export const submitButton = (label: string) => element("button", { className: "primary" }, label);

export const field = (label: string, control: HTMLElement, className = "") =>
  element("label", { className: `field ${className}` }, element("span", {}, label), control);

/** `choices` gives each value's label. */
export function select<Value extends string>(choices: Partial<Record<Value, string>>) {
  const options = Object.entries<string | undefined>(choices).map(([value, label]) => new Option(label, value));
  return element("select", {}, ...options) as HTMLSelectElement & { value: Value };
}

export const textInput = (properties: Partial<HTMLInputElement> = {}) =>
  element("input", { type: "text", spellcheck: false, autocapitalize: "off", autocomplete: "off", ...properties });

export const numberInput = (value: number, properties: Partial<HTMLInputElement> = {}) =>
  element("input", { type: "number", min: "0", required: true, value: String(value), ...properties });

/** Fields for slow work, which wait for their button or for Enter. */
export function form(act: () => void, ...children: Child[]): HTMLFormElement {
  const made = element("form", { className: "controls" }, ...children);
  made.onsubmit = (event) => {
    event.preventDefault();
    act();
  };
  return made;
}

/** Fields that act as soon as they change. */
export function liveForm(act: () => void, ...children: Child[]): HTMLFormElement {
  const made = form(() => {}, ...children);
  made.onchange = () => made.reportValidity() && act();
  return made;
}

const URL_LIFETIME_MS = 60_000;

export function save(file: File): void {
  const href = URL.createObjectURL(file);
  element("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS);
}

export function downloads(files: readonly File[], ...others: Child[]): HTMLElement {
  const buttons = files.map((file) => {
    const made = button(file.name, () => save(file), "download");
    made.ariaLabel = `Download ${file.name}`;
    made.append(element("small", {}, formatBytes(file.size)));
    return made;
  });
  return box("downloads", ...buttons, ...others);
}
