import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** They keep Chromium off the network. */
const FLAGS = `--disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync`.split(/\s+/);

/** What Playwright needs to launch the Chromium that is installed. */
export function installedChromium(): { executablePath: string; args: string[] } {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
    )
    .find((path) => existsSync(path));
  const path = process.env.CHROMIUM ?? found;
  if (!path) throw new Error("Chromium is not on PATH: install it, or set CHROMIUM to its path");
  return { executablePath: path, args: FLAGS };
}
