/** @type {import("jest").Config} */
export default {
  roots: ["lib", "spec"],
  testMatch: ["**/*.spec.ts"],
  testEnvironment: "./spec/support/environment.mjs",
  maxWorkers: 2,
  testTimeout: 120_000,
  // Jest's sandbox makes reading a global a hundred times slower, and these are read in every loop.
  sandboxInjectedGlobals: ["Array", "Math", "Number", "Object", "Symbol"],
  transform: { "\\.ts$": "ts-jest" },
  moduleNameMapper: {
    "^temporal-polyfill$": "<rootDir>/spec/support/temporal.ts",
    "^ruby-enumerable$": "<rootDir>/lib/index.ts",
    "^ruby-enumerable/(.+)$": "<rootDir>/lib/addons/$1/index.ts",
  },
};
