import { Enumerator } from "ruby-enumerable";
import { send } from "ruby-enumerable/runtime";
import { Scope } from "./constants.mjs";
import { asRubyError, exitStatus } from "./exceptions.mjs";
import { host, program } from "./host.mjs";
import { classOf, infoOf, main, RubyObject } from "./modules.mjs";

/** @param {unknown} receiver */
export const watch = (receiver) => host.watch(receiver);

/** @param {Error} error */
function framesOf({ stack = "" }) {
  return [...stack.matchAll(/([^\s(@]+):(\d+):(\d+)\)?$/gm)].map(([, script, row, column]) => ({
    script,
    row: Number(row),
    column: Number(column),
  }));
}

/**
 * Finds an error's line of Ruby from JavaScript's stack, so that running costs nothing for it.
 * @param {string} lines as `layOut` made them @param {Error} entry an error made inside `run`
 */
function lineFinder(lines, entry) {
  const start = framesOf(entry)[1];
  return (/** @type {Error} */ error) => {
    const frame = framesOf(error).find(({ script }) => script === start?.script);
    if (!frame) return undefined;
    const places = lines.split(" ").map((place) => place.split(":").map(Number));
    const at = frame.row - start.row;
    return places.findLast(
      ([row, column]) => row < at || (row === at && column < frame.column),
    )?.[2];
  };
}

/**
 * Runs a translated program. An exception that ends it gets `file`, `line` and Ruby's `message`.
 * @param {(this: object, scope: Scope) => unknown} body
 * @param {{ file: string, lines: string, strict?: boolean }} facts
 */
export function run(body, { file, lines, strict = false }) {
  // The library's own frames lie between an error and the program's.
  Error.stackTraceLimit = 40;
  Object.assign(program, { file, lineOf: lineFinder(lines, new Error()), refusal: undefined });
  Object.assign(Enumerator, { strict });
  infoOf(RubyObject).visibility = "private";
  try {
    const result = body.call(main, new Scope(RubyObject));
    if (program.refusal) throw program.refusal;
    return result;
  } catch (thrown) {
    const error = asRubyError(thrown);
    if (!error) throw program.refusal ?? thrown;
    if (exitStatus(error) === 0) return null;
    const [name, message] = [infoOf(classOf(error)).name, send(error, "message")];
    throw Object.assign(error, { name, message, file, line: program.lineOf(error) });
  }
}
