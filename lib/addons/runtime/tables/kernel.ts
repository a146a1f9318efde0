import { ArgumentError } from "../../../core/errors/errors";
import { checkArity } from "../../../core/errors/failures";
import type { Numeric } from "../../../core/numbers/numeric";
import type { Fn } from "../../../core/objects/kinds";
import { float } from "../../../core/protocols/coercion";
import { defineMethod } from "../define-method";
import { withKeywords } from "../keywords";
import * as scalars from "../../scalars";

// Kernel's functions that read and write scalars. As in Ruby, they are private methods of Object.

const FUNCTIONS: Record<string, Fn> = {
  Float(...args) {
    const result = (scalars.toFloat as Fn)(args[0], ...withKeywords(args.slice(1)));
    return result === null ? null : float(result as Numeric);
  },
  Integer: (...args) => (scalars.toInteger as Fn)(args[0], ...withKeywords(args.slice(1))),
  format: scalars.format as Fn,
  sprintf: scalars.format as Fn,
};

for (const [name, body] of Object.entries(FUNCTIONS)) {
  const counted = (_block: unknown, ...args: unknown[]) => {
    if (args.length === 0 && body === scalars.format) throw new ArgumentError("too few arguments");
    checkArity(args.length, 1, body === scalars.format ? Infinity : 3);
    return body(...args);
  };
  defineMethod(Object, name, counted, { blockFirst: true, private: true });
}
