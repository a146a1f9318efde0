/// <reference types="node" />
import { createRequire } from "node:module";
import { join } from "node:path";

// The optional peers are loaded when first needed. `import()` would fail in Jest's sandbox.

/** Loaders that look from this package, unless a bundler has moved it, and from the project. */
function loaders(): NodeJS.Require[] {
  const here = typeof __filename === "string" ? [__filename] : [];
  return [...here, join(process.cwd(), "package.json")].map((file) => createRequire(file));
}

/** The path of a file in a package, if that is installed. */
export function findInstalled(specifier: string): string | undefined {
  for (const loader of loaders()) {
    try {
      return loader.resolve(specifier);
    } catch {
      // The next one may have it.
    }
  }
  return undefined;
}

export type FastCheck = typeof import("fast-check");

export function loadFastCheck(): FastCheck {
  const path = findInstalled("fast-check");
  if (!path) throw new Error("verify needs fast-check: run `npm install --save-dev fast-check`");
  return loaders()[0](path) as FastCheck;
}
