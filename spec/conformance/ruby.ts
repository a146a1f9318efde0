/** The bundle of `npm run conformance` keeps this path as it is written, so it is written once. */
export const loadRuby = () => import("../support/ruby-process.mjs");
