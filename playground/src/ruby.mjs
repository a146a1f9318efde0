import { Enumerable, Range } from "ruby-enumerable";
import { evaluate } from "../../transpiler/evaluate.js";
import { translate } from "../../transpiler/translate.js";
import { WATCHING } from "../../transpiler/watch/observer.js";
import { evaluateWatched } from "../../transpiler/watch/watcher.js";

const FILE = "your-code.rb";

/**
 * Any receiver may start a chain. It is followed if it is a collection that a trace can watch.
 * @param {import("ruby-enumerable/trace").Watch} watch
 * @returns {(value: unknown) => unknown}
 */
function following(watch) {
  return (value) => {
    // A view would hide the singleton methods by which an array overrides Array's.
    if (Array.isArray(value))
      return Object.getOwnPropertySymbols(value).length > 0 ? value : watch(value);
    const isOpen =
      value instanceof Enumerable && (Object.isExtensible(value) || value.constructor === Range);
    return isOpen ? watch(value) : value;
  };
}

/**
 * @param {Parameters<typeof translate>[0]} parse
 * @returns {import("./evaluate.js").Language}
 */
export function rubyWith(parse) {
  return {
    execute(code, write, watch) {
      const host = { write, warn: write };
      if (!watch) return evaluate(translate(parse, code, { file: FILE }), host);
      const javascript = translate(parse, code, { file: FILE, observer: WATCHING });
      return evaluateWatched(javascript, host, { receiver: following(watch) });
    },
    explain(error) {
      const { name, message, line } = Object(error);
      return { text: `${name}: ${message}`, line };
    },
    translate(code) {
      try {
        return translate(parse, code, { file: FILE });
      } catch {
        // Running it reports the reason.
        return undefined;
      }
    },
  };
}
