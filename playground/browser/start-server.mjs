import { buildSite, serveSite } from "../site.mjs";

export default async function startServer() {
  const { server, url } = await serveSite(await buildSite(), 0);
  // It ends with the test run.
  server.unref();
  process.env.PLAYGROUND_URL = url;
}
