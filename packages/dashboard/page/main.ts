// The script of the page: it lays out the sections and keeps them in step.
import type { PageData, PageSample } from "../src/page-data.ts";
import { element, section } from "./dom.ts";
import { heatMaps } from "./heat-map.ts";
import { lineageChart } from "./lineage-chart.ts";
import { sampleDetails } from "./sample-details.ts";
import { sampleTable } from "./sample-table.ts";
import { STATUSES, statusBadge } from "./text.ts";

const data: PageData = JSON.parse(document.getElementById("data")?.textContent ?? "");
const main = document.querySelector("main") as HTMLElement;
const { samples, layouts, lineages } = data;

const [maps, details, shares] = [element("div"), element("div"), element("div")];
const picker = element("select", { ariaLabel: "Sample" }, ...samples.map(({ summary }) => new Option(summary.sample)));
const detailsSection = section("details", "Sample details", element("div", { className: "controls" }, picker), details);
/** A hidden frame has no width, and charts need room for their axes. */
const roomForCharts = () => Math.max(280, main.clientWidth);
let width = roomForCharts();
let shown = samples;

function drawMaps(): void {
  if (layouts.length > 0) maps.replaceChildren(...heatMaps(shown, layouts, width, onPick));
}

function drawDetails(): void {
  if (samples.length > 0) details.replaceChildren(sampleDetails(samples[picker.selectedIndex], data, width));
}

function drawLineages(): void {
  if (lineages?.counts.length) shares.replaceChildren(lineageChart(lineages, width));
}

function onRows(rows: PageSample[]): void {
  shown = rows;
  drawMaps();
}

function onPick(sample: PageSample): void {
  picker.selectedIndex = samples.indexOf(sample);
  drawDetails();
  picker.focus({ preventScroll: true });
  detailsSection.scrollIntoView();
}

function tally(): HTMLElement {
  const badges = [...STATUSES].reverse().map((status) => {
    const count = samples.filter(({ summary }) => summary.status === status).length;
    return statusBadge(status, `${count} ${status}`);
  });
  return element("p", { className: "tally" }, `${samples.length} sample${samples.length === 1 ? "" : "s"}`, ...badges);
}

function controlAlerts(): HTMLElement[] {
  return samples.flatMap(({ summary: { sample, reasons } }) =>
    reasons
      .filter(({ contamination }) => contamination)
      .map(({ message }) => `${message}. Other samples may be contaminated too.`)
      .map((text) => element("p", { className: "alert", role: "alert" }, element("strong", {}, `${sample}: `), text)),
  );
}

main.append(tally(), ...controlAlerts());
if (samples.length > 0) {
  main.append(section("samples", "Samples", sampleTable(data, { onRows, onPick })));
  if (layouts.length > 0) main.append(section("amplicons", "Amplicon depth", maps));
  main.append(detailsSection);
}
if (lineages?.counts.length) main.append(section("lineages", "Lineages", shares));
picker.selectedIndex = Math.max(
  0,
  samples.findIndex(({ charts }) => charts.depth ?? charts.sequences?.some(({ depth }) => depth)),
);
picker.onchange = drawDetails;
drawDetails();
drawLineages();

new ResizeObserver(() => {
  if (roomForCharts() === width) return;
  width = roomForCharts();
  for (const draw of [drawMaps, drawDetails, drawLineages]) requestAnimationFrame(draw);
}).observe(main);
