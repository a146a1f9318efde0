import { NO_BLOCK, takeBlock, yieldOne } from "../../../core/blocks/blocks";
import { lambda, lambdaArity } from "../../../core/blocks/lambda";
import { ArgumentError, LocalJumpError, NameError } from "../../../core/errors/errors";
import { noMethod } from "../../../core/errors/failures";
import { isObject, kindOf, type Fn } from "../../../core/objects/kinds";
import { toName } from "../../../core/objects/names";
import { float } from "../../../core/protocols/coercion";
import { newTable } from "../../../core/protocols/equality";
import { truthy } from "../../../core/protocols/truth";
import type { MethodGroup } from "../../../dispatch/method-table";
import { OBJECT } from "../../../dispatch/tables/collections";
import { ANY, NIL } from "../../../dispatch/tables/objects";
import { runSource } from "../../../enumerable/iteration/doors";
import { walkSource } from "../../../enumerable/iteration/source";
import { links } from "../../../enumerable/links";
import { clone, dup } from "../copying";
import { Definition } from "../definition";
import { dispatch, findMethod, responds } from "../dispatch";
import { isNative } from "../holders";
import { CLASS, extend } from "../layers";

// What the runtime finds on every value, on classes and on nil.

function sending(reachesPrivate: boolean) {
  return (receiver: unknown, ...args: unknown[]) => {
    const block = takeBlock(args);
    if (args.length === 0) throw new ArgumentError("no method name given");
    return dispatch(receiver, toName(args.shift()), args, block, reachesPrivate);
  };
}

/** A lambda stands in for Ruby's Method. */
function method(receiver: unknown, name: unknown): Fn {
  const rubyName = toName(name);
  if (!responds(receiver, rubyName, true))
    throw new NameError(noMethod(receiver, rubyName).message);
  const found = findMethod(receiver, rubyName);
  const call = (...args: unknown[]) => dispatch(receiver, rubyName, args, undefined, true);
  if (found instanceof Definition) return lambda(call, lambdaArity(found.body) ?? -1);
  return lambda(
    call,
    isObject(found) && "min" in found && found.min === found.max ? found.min : -1,
  );
}

function pass(value: unknown, block?: Fn): unknown {
  if (block) return yieldOne(block, value);
  const source = walkSource(function* () {
    return yield value;
  });
  return runSource(value, { name: "then", size: () => 1 }, block, source);
}

function tap(value: unknown, block?: Fn): unknown {
  if (!block) throw new LocalJumpError("no block given (yield)");
  yieldOne(block, value);
  return value;
}

const COPYING: MethodGroup[] = [
  { arity: 0, functions: { dup } },
  { arity: [0, Infinity], functions: { clone } },
];

extend(OBJECT, ...COPYING);
extend(
  ANY,
  ...COPYING,
  {
    arity: 0,
    functions: {
      freeze: (value: unknown) => (kindOf(value) === "Regexp" ? value : Object.freeze(value)),
    },
  },
  { arity: 0, block: "optional", functions: { tap, yield_self: pass } },
  // A promise's `then` is not an override of Ruby's.
  { arity: 0, block: "optional", functions: { then: pass }, ourName: "yieldSelf" },
  {
    arity: 1,
    functions: {
      "!=": (left: unknown, right: unknown) => !truthy(dispatch(left, "==", [right])),
      "!~": (left: unknown, right: unknown) => !truthy(dispatch(left, "=~", [right])),
      method,
    },
  },
  {
    arity: [1, 2],
    functions: {
      "respond_to?": (value: unknown, name: unknown, all?: unknown) =>
        responds(value, toName(name), truthy(all)),
    },
  },
  { arity: 2, functions: { "respond_to_missing?": () => false } },
  {
    arity: [0, Infinity],
    block: "optional",
    functions: {
      __send__: sending(true),
      public_send: sending(false),
      send: sending(true),
      method_missing(value: unknown, name: unknown) {
        throw noMethod(value, toName(name));
      },
    },
  },
);

extend(CLASS, {
  arity: [0, Infinity],
  block: "optional",
  functions: {
    new(Target: new (...args: unknown[]) => unknown, ...args: unknown[]) {
      if (isNative(Target) && !/^Object$|Error$/.test(Target.name)) throw noMethod(Target, "new");
      return new Target(...args.filter((arg) => arg !== NO_BLOCK));
    },
  },
});

extend(
  NIL,
  { arity: 0, functions: { to_f: () => float(0), to_h: () => links.hash(newTable()) } },
  { arity: 1, functions: { "=~": () => null } },
);
