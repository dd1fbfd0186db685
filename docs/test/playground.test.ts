import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { gunzipSync, gzipSync } from "node:zlib";
import { MemorySink } from "@haplokit/io";
import { fromNewick } from "@haplokit/trees";
import { createTrimmer } from "@haplokit/trim";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { testBrowser, workbookOf } from "#testing";
import { segmentFiles, segmentReads } from "../../packages/pipeline/test/layouts.ts";

const browser = testBrowser("the playground's tests");
const DOCS = path.resolve(import.meta.dirname, "..");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const ADAPTER = "AGATCGGAAGAGCACACGTCTGAACTCCAGTCA";
const MARKUP = "<img src=x onerror=alert(1)>";

const file = (name, contents) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });
const fastq = (...reads) => reads.map((bases, i) => `@r${i}\n${bases}\n+\n${"I".repeat(bases.length)}\n`).join("");

describe.skipIf(!browser)("the playground", { tags: "slow" }, () => {
  const folder = path.join(tmpdir(), `haplokit-playground-${randomUUID()}`);
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push(`${request.method} ${request.url}`);
    const contents = await readFile(path.join(folder, "site", request.url)).catch(() => undefined);
    response.writeHead(contents ? 200 : 404, { "content-type": TYPES[path.extname(request.url)] ?? "" }).end(contents);
  });

  beforeAll(async () => {
    const build = ["node_modules/vitepress/bin/vitepress.js", "build", "--outDir", path.join(folder, "site")];
    const env = { ...process.env, NODE_ENV: "production", PAGES: "playground.md" };
    await promisify(execFile)(process.execPath, build, { cwd: DOCS, env });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  });

  afterAll(() => {
    server.closeAllConnections();
    server.close();
    rmSync(folder, { recursive: true, force: true });
    // Nothing but the site's own files is asked for, so no request can carry data.
    expect(requests.filter((request) => !/^GET \/[\w./-]+$/.test(request))).toEqual([]);
  });

  /** Every path is opened at a phone's width, which is the harder case. */
  async function open(tab, options) {
    const url = `http://127.0.0.1:${server.address().port}/playground.html#${tab}`;
    const page = await browser.open(url, { viewport: { width: 360, height: 700 }, ...options });
    page.setDefaultTimeout(90_000);
    const panel = page.getByRole("tabpanel");
    const button = (name) => panel.getByRole("button", { name, exact: true });
    return {
      page,
      panel,
      button,
      shows: (text) => panel.getByText(text).first().waitFor(),
      fact: (name) => panel.locator(`dt:text-is("${name}") + dd`).innerText(),
      rows: (name) => panel.getByRole("group", { name, exact: true }).locator("tbody tr").allInnerTexts(),
      async choose(slot, files) {
        const chooser = page.waitForEvent("filechooser");
        await panel.getByRole("button", { name: slot }).click();
        await (await chooser).setFiles(files);
      },
      async drop(files) {
        const dataTransfer = await page.evaluateHandle((entries) => {
          const transfer = new DataTransfer();
          for (const [name, text] of entries) transfer.items.add(new File([text], name));
          return transfer;
        }, Object.entries(files));
        await panel.dispatchEvent("drop", { dataTransfer });
      },
      async download(name) {
        const [download] = await Promise.all([page.waitForEvent("download"), button(`Download ${name}`).click()]);
        return readFileSync(await download.path());
      },
      async expectToFit() {
        await page.waitForFunction(() => !document.querySelector(".busy, .plot:empty"));
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
      },
    };
  }

  test("walks a simulated genome by keyboard alone", async () => {
    const { page, panel, button, shows, fact, expectToFit } = await open("reports");
    async function tabTo(control) {
      await control.waitFor();
      for (let presses = 0; !(await control.evaluate((each) => each === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(30);
        await page.keyboard.press("Tab");
      }
    }
    await tabTo(page.getByRole("tab", { name: "Reports" }));
    await page.keyboard.press("ArrowRight");
    expect(page.url()).toMatch(/#trees$/);
    await tabTo(button("Try an example"));
    await page.keyboard.press("Enter");
    await shows("Tree 0 · positions 0 to");
    expect(await fact("Sample nodes")).toBe("30");

    await tabTo(panel.getByRole("slider"));
    await page.keyboard.press("ArrowRight");
    await shows("Tree 1 ·");
    await page.keyboard.press("End");
    await shows("to 1,000,000 ·");
    await tabTo(panel.getByRole("combobox", { name: "Statistic" }));
    await page.keyboard.press("f");
    await shows("pop_0 and pop_1");
    expect(await panel.locator(".message").count()).toBe(0);
    await expectToFit();
  });

  test("reads a chosen .tsz, and passes over its empty end", async () => {
    const { panel, button, choose, shows, fact, download, expectToFit } = await open("trees");
    const sink = new MemorySink();
    const ts = fromNewick("((A:1,B:1):1,C:2); ((A:1,B:1):2,C:3); ((A:2,C:2):2,B:4);");
    await ts.edit((tables) => tables.keepIntervals([{ left: 1, right: 3 }])).dump(sink, { format: "tsz" });
    await choose("Tree sequence", file("two.tsz", sink.bytes()));
    expect(await fact("Trees")).toBe("3");
    await shows("Tree 1 · positions 1 to 2");
    await button("Next").click();
    await shows("Tree 2 · positions 2 to 3");
    await panel.getByRole("img", { name: "A tree of 3 tips" }).waitFor();
    await panel.getByLabel("Go to position").fill("0.5");
    await button("Go").click();
    await shows("Tree 0 ·");

    await panel.getByRole("spinbutton", { name: "Windows" }).fill("2");
    await panel.getByRole("spinbutton", { name: "Windows" }).press("Tab");
    await expectToFit();
    const [header, ...rows] = String(await download("two.diversity.tsv"))
      .trim()
      .split("\n");
    expect(header).toBe("left\tright\tall samples");
    expect(rows.map((row) => Number(row.split("\t")[2]))).toEqual([expect.closeTo(14 / 3), expect.closeTo(20 / 3)]);
  });

  test("takes the example's reads to the consensus", async () => {
    const { button, shows, fact, rows, download, expectToFit } = await open("reads");
    await button("Try an example").click();
    await shows("✓ Passed.");
    expect(await fact("Failed amplicons")).toMatch(/^1 of/);
    expect(await rows("Variants")).toHaveLength(11);
    expect(String(await download("S1.consensus.fa"))).toMatch(/^>S1.masked\n[ACGTN\n]{10000,}$/);
    expect(String(await download("S1.report.html"))).toContain("<title>S1</title>");
    await shows("Quality after trimming");
    await expectToFit();
  });

  test("builds each sequence of a reference that is present", async () => {
    const { panel, button, drop, shows, fact, rows } = await open("reads");
    await drop({ ...segmentFiles, "S1.fq": segmentReads([60, 0, 60]) });
    await panel.getByLabel("Sequencer").selectOption("iontorrent");
    await button("Build the consensus").click();
    await shows('1 of 3 sequences is absent: "A/x|HA"');
    await shows("Depth along NS");
    expect(await fact("Sequences built")).toBe("2 of 3");
    expect((await rows("Variants")).map((row) => row.split("\t").slice(0, 2))).toEqual([
      ["PB2", "201"],
      ["NS", "201"],
    ]);
  });

  test("names the fault in a file, and then trims a good one", async () => {
    const { panel, button, choose, shows, fact, download } = await open("reads");
    await choose(": Reads", file(`${MARKUP}.fq`, "@r\nACGT\n+\nII\n@s\nA\n+\nI\n"));
    expect(await panel.getByRole("alert").innerText()).toContain(
      `${MARKUP}.fq, line 4: the sequence and its qualities`,
    );
    expect(await panel.locator("img").count()).toBe(0);

    const insert = "CTTCGATTCCATGCTTGACCTTAGGCTTCAGTTC";
    const reads = fastq(insert + ADAPTER, insert + ADAPTER, insert + ADAPTER, `CC${ADAPTER}`);
    await choose(": Reads", file("a.fq.gz", gzipSync(reads)));
    await shows("The adapters were found in the reads");
    expect(await panel.getByRole("alert").count()).toBe(0);
    await button("Trim").click();
    expect(await fact("Reads kept")).toBe("3 of 4");
    expect(String(gunzipSync(await download("a.trimmed.fastq.gz")))).toBe(fastq(insert, insert, insert));
  });

  test("shows progress, cancels, and works again", async () => {
    const { page, panel, button, choose, shows, rows } = await open("reads");
    // Each member is small and holds 10 MB, so the whole takes minutes.
    const member = gzipSync(fastq("ACGTTGCA".repeat(12)).repeat(50_000));
    writeFileSync(path.join(folder, "long.fq.gz"), Buffer.concat(Array(1000).fill(member)));
    await choose(": Reads", path.join(folder, "long.fq.gz"));
    await shows("Reading long.fq.gz…");
    await panel.locator("progress[value]").waitFor();
    const [worker] = page.workers();
    await Promise.all([worker.waitForEvent("close"), button("Cancel").press("Enter")]);
    await shows("Cancelled.");
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Start again");
    await page.keyboard.press("Enter");
    await panel.getByRole("progressbar").waitFor();

    await choose(": Reads", file("short.fq", fastq("ACGT")));
    await shows("Read lengths");
    expect(await rows("Files of reads")).toEqual(["short.fq\t1\t4\t4\t100.0%\t50.0%"]);
  });

  test("groups lineages from an example, and from dropped files", async () => {
    const { panel, button, drop, shows, rows, download, expectToFit } = await open("lineages");
    await button("Try an example").click();
    await shows("Shares by week");
    await expectToFit();

    await drop({ "key.json": '{"B": "", "C": "B.1.2.3"}', "t.csv": "id,call\na,B.1\nb,C.1\nc,C.1.1\nd,None\n" });
    expect(await panel.getByRole("alert").innerText()).toContain("Name it with the option “Column”");
    await panel.getByLabel("Column", { exact: true }).fill("call");
    await panel.getByLabel("Column", { exact: true }).press("Enter");
    await panel.getByLabel("C.1.1").uncheck();
    await panel.getByLabel("C.1", { exact: true }).uncheck();
    await panel.getByLabel("Another lineage").fill("b.1.2");
    await button("Add").click();
    await panel.getByRole("cell", { name: "B.1.2" }).waitFor();
    expect(await rows("Groups")).toEqual(["B.1.2\t2\t50.0%", "B.1\t1\t25.0%", "unassigned\t1\t25.0%"]);
    expect(String(await download("the table"))).toBe(
      "id,call,lineage_group\na,B.1,B.1\nb,C.1,B.1.2\nc,C.1.1,B.1.2\nd,None,unassigned\n",
    );
  });

  test("groups a spreadsheet's table again, with a withdrawn name and in its own code page", async () => {
    const { panel, choose, shows, fact, download } = await open("lineages");
    const text = "Week 3\r\nsite;Lineage;lineage_group\r\n\xa3\xf3d\x9f;B.1.2.3.4;x\r\n";
    await choose("Alias key", file("key.json", Buffer.from('\ufeff{"B": ""}', "utf16le")));
    await choose("Lineage table", file("t.csv", Buffer.from(text, "latin1")));
    await shows("Windows-1252");
    await panel.getByText("Options for reading", { exact: true }).click();
    await panel.getByLabel("Encoding").fill("windows-1250");
    await panel.getByLabel("Encoding").press("Enter");
    await panel.getByText("Windows-1252").waitFor({ state: "detached" });
    expect(await fact("Rows with a lineage")).toBe("1");
    expect(String(await download("the table"))).toBe(
      "site;Lineage;lineage_group;lineage_group_2\nŁódź;B.1.2.3.4;x;B.1.2.3.4\n",
    );
  });

  test("groups the named sheet of a workbook", async () => {
    const { panel, choose, shows, download } = await open("lineages");
    const sheets = { Notes: [["none"]], Run: [["Week 3"], ["id", "lineage"], ["a", "B.1"]] };
    await choose("Alias key", file("key.json", Buffer.from('{"B": ""}')));
    await choose("Lineage table", file("t.xlsx", Buffer.from(workbookOf(sheets))));
    await shows("no column is named like");
    await panel.getByLabel("Worksheet").fill("Run");
    await panel.getByLabel("Worksheet").press("Enter");
    await shows("looks like a title");
    expect(String(await download("the table"))).toBe("id,lineage,lineage_group\na,B.1,B.1\n");
  });

  test("plots and queries a genetic map", async () => {
    const { panel, button, drop, shows, fact, rows, expectToFit } = await open("recmap");
    await button("Try an example").click();
    expect(await fact("Chromosomes")).toBe("3");
    await shows("Rate (cM/Mb)");
    await expectToFit();

    await drop({ "map.txt": "chrom position rate\nchr9 0 2\nchr9 1000000 4\nchr9 2000000 0\n" });
    await shows(/^6 cM$/);
    async function ask(positions) {
      await panel.getByRole("textbox", { name: "Positions" }).fill(positions);
      await panel.getByRole("textbox", { name: "Positions" }).press("Enter");
    }
    await ask("3 cM, 250,000 2Mb");
    await shows("1,250,000");
    expect(await rows("Map positions")).toEqual([
      "250,000\t0.5000\t\t\t",
      "1,250,000\t3.0000\t2.5000\t2.5\t0.02439",
      "2,000,000\t6.0000\t3.0000\t4\t0.02912",
    ]);
    await ask("1 Mb, here");
    expect(await panel.getByRole("alert").innerText()).toContain('"here" is not a position');
    await ask("1,5 Mb");
    await shows("may be one position or two");

    const regional = "position cM\n50000000 60\n51000000 62\n";
    await drop({ "a.txt": regional, "b.txt": regional });
    await shows("Name it with the option “Chrom”");
    await panel.getByLabel("Chrom", { exact: true }).fill("1, 2");
    await panel.getByLabel("Chrom", { exact: true }).press("Enter");
    expect(await fact("Mean rate")).toBe("2 cM/Mb");
  });

  test("makes the dashboard of an example, and of a folder", async () => {
    const { panel, button, choose, shows, download, expectToFit } = await open("reports", { colorScheme: "dark" });
    const dashboard = panel.frameLocator("iframe");
    await button("Try an example").click();
    await dashboard.getByText("Likely a mixture").first().waitFor();
    expect(await dashboard.locator(".tally").textContent()).toMatch(/^6 samples.*1 fail$/);
    expect(await panel.evaluate((each) => getComputedStyle(each).colorScheme)).toBe("dark");
    await expectToFit();

    const results = path.join(folder, "results");
    mkdirSync(path.join(results, "samples/P7"), { recursive: true });
    const report = (await createTrimmer().run(new Blob([fastq("ACGT")]))).json();
    writeFileSync(path.join(results, "samples/P7/trim.json"), report);
    writeFileSync(path.join(results, "cut.json"), report.slice(0, 200));
    writeFileSync(path.join(results, "notes.txt"), "Not a report");
    await choose("Choose a folder", results);
    await shows("left out results/cut.json");
    expect(await panel.locator(".message").count()).toBe(1);
    expect(String(await download("summary.tsv")).split("\n")[1]).toMatch(/^P7\t/);
  });
});
