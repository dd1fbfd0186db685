import { INK, type Theme } from "./theme.ts";

/** Values are escaped, numbers are rounded to hundredths, and what is `undefined` is left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Text for an element or a quoted attribute. XML has no way to write control characters, so they are replaced. */
export function escapeXml(content: string): string {
  return content
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

/** A coordinate to the hundredth of a pixel, for paths and transforms. */
export const px = (value: number): number => Math.round(value * 100) / 100;

function opening(name: string, attributes: Attributes): string {
  let markup = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) markup += ` ${key}="${typeof value === "number" ? px(value) : escapeXml(value)}"`;
  }
  return markup;
}

/** `children` are markup, never users' text: that goes through `text`, `tooltip` or an attribute. */
export function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  const content = children.filter(Boolean);
  if (content.length === 0) return `${opening(name, attributes)}/>`;
  const gap = content.length > 1 ? "\n" : "";
  return `${opening(name, attributes)}>${gap}${content.join("\n")}${gap}</${name}>`;
}

/** A line of text whose baseline is at `y`. */
export function text(x: number, y: number, content: string, attributes: Attributes = {}): string {
  return `${opening("text", { x, y, ...attributes })}>${escapeXml(content)}</text>`;
}

/** As an element's first child, what shows under the pointer and what a screen reader says. */
export const tooltip = (content: string): string => `<title>${escapeXml(content)}</title>`;

export interface DocumentOptions {
  width: number;
  height: number;
  /** What the picture is, for screen readers. It is not drawn. */
  description: string;
  className: string;
  theme?: Theme;
}

/**
 * A whole picture, for a file or a page, with 12px text. Its ink is `currentColor`, and it should be painted with
 * attributes rather than a style sheet, so that any CSS rule overrides it and two pictures on a page never clash.
 */
export function svgDocument(options: DocumentOptions, children: readonly string[]): string {
  const [width, height] = [Math.ceil(options.width), Math.ceil(options.height)];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    class: options.className,
    role: "img",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": "Helvetica, Arial, sans-serif",
    "font-size": 12,
    color: INK[options.theme ?? "any"],
    fill: "currentColor",
  };
  return `${element("svg", attributes, [tooltip(options.description), ...children])}\n`;
}
