// `npm run screenshot`: the picture in docs/teaching.md, of a lazy chain in mid-step.
import { chromium } from "playwright-core";
import { buildSite, serveSite } from "../site.mjs";
import { installedChromium } from "./chromium.js";

const FILE = "docs/playground.png";

const { server, url } = await serveSite(await buildSite(), 0);
const browser = await chromium.launch(installedChromium());
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 706 },
    reducedMotion: "reduce",
  });
  await page.goto(`${url}#lazy`);
  await page.getByLabel("Step number").fill("16");
  await page.getByLabel("Step number").blur();
  await page.screenshot({ path: FILE });
  console.log(`Wrote ${FILE}`);
} finally {
  await browser.close();
  server.close();
}
