// Gives each test a page of its own, and fails it if that logs an error or asks another host.
import { chromium, type Browser, type Page } from "playwright-core";
import { installedChromium } from "./chromium";

export const ADDRESS = process.env.PLAYGROUND_URL!;

let browser: Browser;
export let page: Page;
let complaints: string[];
let requests: string[];
let expected: RegExp | undefined;

beforeAll(async () => {
  browser = await chromium.launch(installedChromium());
});

afterAll(() => browser?.close());

beforeEach(async () => {
  [complaints, requests, expected] = [[], [], undefined];
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
  page = await context.newPage();
  page.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
});

afterEach(async () => {
  await page.context().close();
  const outside = requests.filter((url) => !url.replace(/^blob:/, "").startsWith(ADDRESS));
  expect([...complaints, ...outside].filter((text) => !expected?.test(text))).toEqual([]);
});

/** Allows the errors and requests that a test brings about on purpose. */
export function expectTrouble(pattern: RegExp): void {
  expected = pattern;
}

export const text = (selector: string) => page.locator(selector).textContent();
export const texts = (selector: string) => page.locator(selector).allTextContents();
export const settled = () => page.locator('#bench[aria-busy="false"]').waitFor();
export const editor = () => page.locator("#code .editor:not([hidden]) .cm-content");
export const code = async () => (await editor().locator(".cm-line").allTextContents()).join("\n");
export const goToStep = (step: number) => page.getByLabel("Step number").fill(String(step));

export async function click(name: string): Promise<void> {
  await page.getByRole("button", { name, exact: true }).click();
  await settled();
}

/** Loads the page anew, as a link from elsewhere does. */
export async function open(fragment: string): Promise<void> {
  await page.goto("about:blank");
  await page.goto(`${ADDRESS}#${fragment}`);
  await settled();
}

export async function reload(): Promise<void> {
  await page.reload();
  await settled();
}

export async function write(source: string): Promise<void> {
  await editor().press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
  // The editor reads what has been typed a moment later.
  await page.evaluate(() => new Promise(requestAnimationFrame));
}

export async function run(source: string): Promise<string | null> {
  await write(source);
  await click("Run");
  return text("#result");
}
