import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { SOLUTIONS } from "../../spec/playground/support/solutions";
import { toFragment, type Link } from "../src/page/link";
import {
  ADDRESS,
  click,
  code,
  expectTrouble,
  goToStep,
  open,
  page,
  reload,
  run,
  text,
  texts,
  write,
} from "./visitor";

const PROGRAM = '[1, 2].each { |n| puts "é #{n}" }';

const linkTo = (code: string, more: Partial<Link> = {}) =>
  toFragment({ lesson: "blank", language: "ruby", step: 1, code, ...more }).slice(1);

describe("a link", () => {
  it("is copied with the code and the step, and gives them back after Run", async () => {
    await open("blank");
    await run(PROGRAM);
    await goToStep(5);
    const caption = await text("#caption");
    await click("Copy link");
    await page.getByText("The link is copied.").waitFor();
    const address = await page.evaluate(() => navigator.clipboard.readText());
    expect(page.url()).toBe(address);
    await page.evaluate(() => localStorage.clear());

    await open(address.slice(`${ADDRESS}#`.length));
    expect(await code()).toBe(PROGRAM);
    await click("Run");
    expect([await text("#count"), await text("#caption")]).toEqual(["5 of 8", caption]);
  });

  it("starts no worker until Run is pressed, whatever else is done", async () => {
    let workers = 0;
    page.on("worker", () => workers++);
    await open(linkTo(PROGRAM, { lesson: "lazy" }));
    await page.getByText("Show the JavaScript").click();
    await click("TypeScript");
    await click("Ruby");
    await write(`${PROGRAM} `);
    await reload();
    await click("Reset");
    expect([workers, await page.isVisible("#answer")]).toEqual([0, false]);
    await click("Run");
    expect(workers).toBe(1);
  });

  it("leaves the reader's own work alone, and keeps edits of its code through a reload", async () => {
    await open("lazy");
    await write("mine");
    const link = linkTo(SOLUTIONS.lazy, { lesson: "lazy" });
    await open(link);
    await click("Run");
    expect([await text("#verdict"), await texts("nav .done")]).toEqual(["Try it: solved.", []]);
    await write("changed");
    await reload();
    expect(await code()).toBe("changed");
    await open(link);
    expect(await code()).toBe(SOLUTIONS.lazy);
    await open("lazy");
    expect(await code()).toBe("mine");
  });

  it("leaves the address once the code that it was made of is changed", async () => {
    await open("lazy");
    await click("Copy link");
    await write("later");
    await reload();
    expect([page.url(), await code()]).toEqual([`${ADDRESS}#lazy`, "later"]);
  });

  it("has markup shown as text, wherever it appears", async () => {
    const markup = "<b>bold</b>";
    await open(linkTo(`["${markup}"].map { |s| p s }`, { step: 4 }));
    await click("Run");
    const places = "#ruby-editor #printed #result #so-far #variables #caption #board #rows";
    for (const place of places.split(" ")) expect(await text(place)).toContain(markup);
    expect(await page.locator("b").count()).toBe(0);
  });

  it.each([
    ["cut short", linkTo(PROGRAM).slice(0, -4), "This link is damaged"],
    ["no link at all", "%E0%/<b>", "This link is damaged"],
    ["absurdly long", `blank/ruby/1/0/${"A".repeat(500_000)}`, "This link is too long"],
  ])("that is %s gets a plain message, on a page that works", async (_, fragment, message) => {
    await open(fragment);
    expect(await text("#notice")).toContain(message);
    expect(await run("1 + 1")).toBe("2");
  });

  it("is not made of a program that is too long for one", async () => {
    await open("blank");
    await write("1".repeat(30_000));
    await click("Copy link");
    expect([await text("#message"), page.url()]).toEqual([
      "This program is too long for a link.",
      `${ADDRESS}#blank`,
    ]);
  });
});

describe("the content security policy", () => {
  /** Stands for another host. */
  let other: Server;
  let host: string;
  let asked: string[];

  beforeEach(async () => {
    asked = [];
    other = createServer(({ url }, response) => {
      asked.push(url!);
      response.writeHead(200, {
        "access-control-allow-origin": "*",
        "content-type": "text/javascript",
      });
      response.end();
    });
    other.on("upgrade", ({ url }, socket) => (asked.push(url!), socket.destroy()));
    await once(other.listen(0, "127.0.0.1"), "listening");
    host = `127.0.0.1:${(other.address() as AddressInfo).port}`;
    expectTrouble(new RegExp(`${host}|Content Security Policy`));
  });

  afterEach(() => void other.close().closeAllConnections());

  /** The last two wait for their answers, which gives the others time to set out. */
  async function tryRequests(): Promise<void> {
    const attempts = [
      `fetch("http://${host}/fetch").catch(() => {})`,
      `new WebSocket("ws://${host}/socket")`,
      `new EventSource("http://${host}/events")`,
      `importScripts("http://${host}/script")`,
      `const request = new XMLHttpRequest(); request.open("GET", "http://${host}/xhr", false); request.send()`,
    ];
    const source = attempts.map((attempt) => `try { ${attempt} } catch {}`).join("\n");
    const wait = "for (const end = Date.now() + 500; Date.now() < end; );";
    await open(linkTo(`${source}\n${wait}\n"tried"`, { language: "typescript" }));
    await click("Run");
    expect(await text("#result")).toBe('"tried"');
  }

  it("keeps a link's code from another host, with no header from the server", async () => {
    expect((await page.request.get(ADDRESS)).headers()).not.toHaveProperty(
      "content-security-policy",
    );
    await tryRequests();
    expect(asked).toEqual([]);
  });

  it("is what does that: without it, the same code gets through", async () => {
    const session = await page.context().newCDPSession(page);
    await session.send("Page.enable");
    await session.send("Page.setBypassCSP", { enabled: true });
    await tryRequests();
    expect(asked).toEqual(expect.arrayContaining(["/fetch", "/script", "/xhr"]));
  });

  it("lets the code start no worker from an address, which would be free of it", async () => {
    await open("blank");
    const directive = await page.evaluate(
      () =>
        new Promise((resolve) => {
          document.onsecuritypolicyviolation = ({ effectiveDirective }) =>
            resolve(effectiveDirective);
          new Worker("typescript-worker.js");
        }),
    );
    expect(directive).toBe("worker-src");
  });
});
