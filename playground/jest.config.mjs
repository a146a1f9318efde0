import root from "../jest.config.mjs";

/** @type {import("jest").Config} */
export default {
  rootDir: "..",
  roots: ["playground"],
  testMatch: ["**/*.browser.ts"],
  globalSetup: "./playground/browser/start-server.mjs",
  testTimeout: root.testTimeout,
  transform: root.transform,
};
