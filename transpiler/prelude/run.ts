import { Enumerator } from "ruby-enumerable";
import { exactNames, send } from "ruby-enumerable/runtime";
import { Scope } from "./constants";
import { asRubyError, exitStatus } from "./exceptions";
import { program } from "./host";
import { classOf, infoOf, main, RubyObject } from "./modules";

function framesOf({ stack = "" }: Error) {
  return [...stack.matchAll(/([^\s(@]+):(\d+):(\d+)\)?$/gm)].map(([, script, row, column]) => ({
    script,
    row: Number(row),
    column: Number(column),
  }));
}

/**
 * Finds an error's line of Ruby from JavaScript's stack, so that running costs nothing for it.
 * @param lines as `layOut` made them
 * @param entry an error made inside `run`
 */
function lineFinder(lines: string, entry: Error) {
  const start = framesOf(entry)[1];
  return (error: Error) => {
    const frame = framesOf(error).find(({ script }) => script === start?.script);
    if (!frame) return undefined;
    const places = lines.split(" ").map((place) => place.split(":").map(Number));
    const at = frame.row - start.row;
    return places.findLast(
      ([row, column]) => row < at || (row === at && column < frame.column),
    )?.[2];
  };
}

/** Runs a translated program. An exception that ends it gets `file`, `line` and Ruby's `message`. */
export function run(
  body: (this: object, scope: Scope) => unknown,
  { file, lines, strict = false }: { file: string; lines: string; strict?: boolean },
) {
  // The library's own frames lie between an error and the program's.
  Error.stackTraceLimit = 40;
  Object.assign(program, { file, lineOf: lineFinder(lines, new Error()), refusal: undefined });
  Object.assign(Enumerator, { strict });
  exactNames(true);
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
