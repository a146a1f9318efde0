import { makeData } from "./data.mjs";
import { range, rb } from "./library.mjs";

/**
 * @typedef {ReturnType<typeof makeData> & ReturnType<typeof import("./blocks.mjs").makeBlocks>} Kit
 * @typedef {((receiver: never) => unknown) & { prepare?: () => unknown }} Call
 * @typedef {"ours" | "lodash" | "es" | "remeda" | "native" | "opal" | "loops"} Contender
 */

/**
 * One job as each contender does it. `native` is the built-in methods, with a short loop where they
 * end; `loops` is code written for the one case, which is shown but is no peer. `compareBy` picks
 * the part of the answer that has to agree, when not all of it can.
 * @typedef {{ [C in Contender]?: Call } & { ours: Call, compareBy?(answer: unknown): unknown }} Calls
 */

/**
 * Workloads by name. A name starts with the method that it times.
 * @typedef {(kit: Kit) => Record<string, Calls>} Group
 * @typedef {import("ruby-enumerable").Enumerable<number> & { each(block: (n: number) => void): unknown }} Numbers
 * @typedef {{ self: () => Numbers, list: () => number[] }} Source
 * @typedef {(kit: Kit, source: Source) => Record<string, Calls>} SharedGroup
 * @typedef {{ id: string, group: string, owner: string, method: string, calls: Calls }} Workload
 */

/**
 * Another copy of a module, whose functions the engine takes for different ones.
 * @type {(path: string, tag: unknown) => Promise<Record<string, Function>>}
 */
const copyOf = (path, tag) => import(`${path}?${tag}`);

/** The files of workloads/, after the class whose methods they time. */
const GROUPS = {
  Array: ["array-reading", "array-changing", "array-combining", "array-elements"],
  Hash: ["hash-reading", "hash-changing", "hash-enumerating"],
  Set: ["set"],
  Range: ["range"],
  Lazy: ["lazy"],
  Enumerator: ["enumerator"],
  Kernel: ["send"],
};

/** Enumerable's workloads run on each of these. A peer first has to get an array, by `list`. */
const SHARED = ["transforming", "searching", "reducing", "slicing"];

/** @type {Record<string, (kit: Kit) => Source>} */
const SOURCES = {
  Array: ({ xs }) => ({ self: () => rb(xs), list: () => xs }),
  Set: ({ set, jsSet }) => ({ self: () => set, list: () => [...jsSet] }),
  Range: ({ size, last }) => ({
    self: () => range(0, last),
    list() {
      const numbers = new Array(size);
      for (let n = 0; n < size; n++) numbers[n] = n;
      return numbers;
    },
  }),
};

/** A Range answers these by arithmetic, so a peer that walks would be no match: see range.mjs. */
const ARITHMETIC = new Set(["sum", "min", "max", "minmax", "min(10)", "max(10)"]);

/**
 * Every workload at one size. Each `variant` has blocks of its own.
 * @type {(size: number, variant?: number, element?: (n: number) => unknown) => Promise<Workload[]>}
 */
export async function loadWorkloads(size, variant = 0, element) {
  const { makeBlocks } = await copyOf("./blocks.mjs", variant);
  const kit = { ...makeData(size, element), ...makeBlocks(size - 1) };
  const workloads = [];
  for (const [owner, files] of Object.entries(GROUPS)) {
    const source = SOURCES[owner]?.(kit);
    for (const file of source ? [...SHARED, ...files] : files) {
      const isShared = SHARED.includes(file);
      const group = isShared ? `${owner.toLowerCase()}-${file}` : file;
      const { default: make } = await copyOf(`./workloads/${file}.mjs`, owner);
      for (const [name, calls] of Object.entries(make(kit, source))) {
        if (isShared && owner === "Range" && ARITHMETIC.has(name)) continue;
        const [method] = name.split(/\W/);
        workloads.push({ id: `${owner}#${name}`, group, owner, method, calls });
      }
    }
  }
  return workloads;
}
