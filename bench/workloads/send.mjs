import { proc, send } from "../library.mjs";
import { SMALL } from "../targets.mjs";

/**
 * @typedef {object} Runtime
 * @property {(receiver: unknown, name: string, args: unknown[], block?: unknown) => unknown} send
 * @property {(entries: unknown[]) => unknown} hash
 */

/** What Opal compiles `&:name` to. */
const toProc = (/** @type {unknown} */ name) =>
  /** @type {{ $to_proc(): unknown }} */ (name).$to_proc();

/** @type {import("../catalogue.mjs").Group} */
export default (kit) => {
  const { double, isEven, visit, visitValue, visited, size, last, half } = kit;
  const { xs, distinct, floats, strings, pairs, keys, entries, hash } = kit;
  // It is there only in Opal's own process.
  const Opal = /** @type {Runtime} */ (Reflect.get(globalThis, "Opal"));
  const opalHash = size === SMALL && Opal?.hash(entries);
  const [key] = keys;
  const scratch = xs.slice();
  return {
    ...(size === SMALL && {
      "send Integer +": {
        ours: () => send(half, "+", [last]),
        opal: () => Opal.send(half, "+", [last]),
      },
      "send Integer <": {
        ours: () => send(half, "<", [last]),
        opal: () => Opal.send(half, "<", [last]),
      },
      "send Integer %": {
        ours: () => send(last, "%", [half]),
        opal: () => Opal.send(last, "%", [half]),
      },
      "send Integer ==": {
        ours: () => send(half, "==", [last]),
        opal: () => Opal.send(half, "==", [last]),
      },
      "send Integer even?": {
        ours: () => send(half, "even?", []),
        opal: () => Opal.send(half, "even?", []),
      },
      "send Integer to_s": {
        ours: () => send(half, "to_s", []),
        opal: () => Opal.send(half, "to_s", []),
      },
      "send Float *": {
        ours: () => send(floats[0], "*", [half]),
        opal: () => Opal.send(floats[0], "*", [half]),
      },
      "send String size": {
        ours: () => send(key, "size", []),
        opal: () => Opal.send(key, "size", []),
      },
      "send String upcase": {
        ours: () => send(key, "upcase", []),
        opal: () => Opal.send(key, "upcase", []),
      },
      "send String +": {
        ours: () => send(key, "+", [key]),
        opal: () => Opal.send(key, "+", [key]),
      },
      "send String nil?": {
        ours: () => send(key, "nil?", []),
        opal: () => Opal.send(key, "nil?", []),
      },
      "send Array []": {
        ours: () => send(xs, "[]", [half]),
        opal: () => Opal.send(xs, "[]", [half]),
      },
      "send Array []=": {
        ours: () => send(scratch, "[]=", [half, 1]),
        opal: () => Opal.send(scratch, "[]=", [half, 1]),
      },
      "send Array size": {
        ours: () => send(xs, "size", []),
        opal: () => Opal.send(xs, "size", []),
      },
      "send Array first": {
        ours: () => send(xs, "first", []),
        opal: () => Opal.send(xs, "first", []),
      },
      "send Array empty?": {
        ours: () => send(xs, "empty?", []),
        opal: () => Opal.send(xs, "empty?", []),
      },
      "send Array << and pop": {
        ours: () => send(send(scratch, "<<", [1]), "pop", []),
        opal: () => Opal.send(Opal.send(scratch, "<<", [1]), "pop", []),
      },
      "send Hash []": {
        ours: () => send(hash, "[]", [key]),
        opal: () => Opal.send(opalHash, "[]", [key]),
      },
      "send Hash []=": {
        ours: () => send(hash, "[]=", [key, distinct[0]]),
        opal: () => Opal.send(opalHash, "[]=", [key, distinct[0]]),
      },
      "send Hash key?": {
        ours: () => send(hash, "key?", [key]),
        opal: () => Opal.send(opalHash, "key?", [key]),
      },
      "send Hash fetch": {
        ours: () => send(hash, "fetch", [key, 0]),
        opal: () => Opal.send(opalHash, "fetch", [key, 0]),
      },
      "send Hash each": {
        ours: () => visited(send(hash, "each", [], visitValue)),
        opal: () => visited(Opal.send(opalHash, "each", [], visitValue)),
      },
    }),
    "send Array include?": {
      ours: () => send(xs, "include?", [last]),
      opal: () => Opal.send(xs, "include?", [last]),
    },
    "send Array each": {
      ours: () => visited(send(xs, "each", [], visit)),
      opal: () => visited(Opal.send(xs, "each", [], visit)),
    },
    "send Array map": {
      ours: () => send(xs, "map", [], double),
      opal: () => Opal.send(xs, "map", [], double),
    },
    "send Array select": {
      ours: () => send(xs, "select", [], isEven),
      opal: () => Opal.send(xs, "select", [], isEven),
    },
    "send Array inject(:+)": {
      ours: () => send(xs, "inject", ["+"]),
      opal: () => Opal.send(xs, "inject", ["+"]),
    },
    "proc map(&:abs)": {
      ours: () => send(xs, "map", [], proc("abs")),
      opal: () => Opal.send(xs, "map", [], toProc("abs")),
    },
    "proc map(&:size)": {
      ours: () => send(strings, "map", [], proc("size")),
      opal: () => Opal.send(strings, "map", [], toProc("size")),
    },
    "proc map(&:first)": {
      ours: () => send(pairs, "map", [], proc("first")),
      opal: () => Opal.send(pairs, "map", [], toProc("first")),
    },
    "proc select(&:even?)": {
      ours: () => send(xs, "select", [], proc("even?")),
      opal: () => Opal.send(xs, "select", [], toProc("even?")),
    },
    "proc inject(&:+)": {
      ours: () => send(xs, "inject", [], proc("+")),
      opal: () => Opal.send(xs, "inject", [], toProc("+")),
    },
  };
};
