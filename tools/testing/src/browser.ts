import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { findProgram } from "./programs.ts";

export interface TestBrowser {
  /** Opens `url`. The test fails if the page logs an error or asks for anything beyond this machine. */
  open(url: string, options?: BrowserContextOptions): Promise<Page>;
}

/** Chromium for one file of tests, started when it is first used. Undefined if there is none; `CHROMIUM` names one. */
export function testBrowser(skipped: string): TestBrowser | undefined {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const executablePath = process.env.CHROMIUM ?? findProgram(names, skipped);
  if (!executablePath) return undefined;
  let browser: Promise<Browser> | undefined;
  afterAll(async () => (await browser)?.close(), 60_000);
  return {
    async open(url, options) {
      browser ??= import("playwright-core").then(({ chromium }) => chromium.launch({ executablePath }));
      const page = await (await browser).newPage(options);
      const faults: string[] = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
      await page.route(/^https?:\/\/(?!127\.0\.0\.1[:/])/, (route) => {
        faults.push(`asked for ${route.request().url()}`);
        return route.abort();
      });
      onTestFinished(async () => {
        await page.close();
        expect(faults).toEqual([]);
      });
      await page.goto(url);
      return page;
    },
  };
}
