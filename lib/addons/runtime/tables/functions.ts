import { itemOf, NO_BLOCK, yieldItem } from "../../../core/blocks/blocks";
import { lambda, lambdaArity } from "../../../core/blocks/lambda";
import { RubyTypeError } from "../../../core/errors/errors";
import { checkArity } from "../../../core/errors/failures";
import type { Fn } from "../../../core/objects/kinds";
import { toName } from "../../../core/objects/names";
import { toLong } from "../../../core/protocols/coercion";
import { isNil } from "../../../core/protocols/truth";
import { SYMBOL } from "../../../dispatch/tables/text";
import { dispatch, responds } from "../dispatch";
import { extend, PROC } from "../layers";
import { isSymbolProc, symbolProc } from "../send";

// Proc's methods, on functions.

const isLambda = (fn: Fn) => lambdaArity(fn) !== undefined || isSymbolProc(fn);
const arityOf = (fn: Fn) => lambdaArity(fn) ?? (isSymbolProc(fn) ? -2 : fn.length);

/** A proc takes its arguments as it takes what is yielded. */
function callProc(fn: Fn, args: unknown[]): unknown {
  return isLambda(fn) ? fn(...args) : yieldItem(fn, itemOf(args));
}

function call(fn: Fn, ...args: unknown[]): unknown {
  if (args.at(-1) === NO_BLOCK) args.pop();
  return callProc(fn, args);
}

function curry(fn: Fn, count?: unknown): unknown {
  const arity = arityOf(fn);
  const least = arity < 0 ? ~arity : arity;
  const needed = isNil(count) ? least : toLong(count);
  if (isLambda(fn)) checkArity(needed, least, arity < 0 ? Infinity : least);
  const after = (held: unknown[]): unknown => {
    if (held.length >= needed) return callProc(fn, held);
    return likeProc(fn, (...args) => after([...held, ...args]));
  };
  return after([]);
}

/** A function of any arguments, which is a lambda if `model` is. */
function likeProc(model: unknown, body: Fn): Fn {
  return typeof model === "function" && !isLambda(model as Fn) ? body : lambda(body, -1);
}

function compose(first: unknown, second: unknown): Fn {
  if (![first, second].every((callable) => responds(callable, "call", true))) {
    throw new RubyTypeError("callable object is expected");
  }
  return likeProc(first, (...args) => dispatch(second, "call", [dispatch(first, "call", args)]));
}

extend(
  PROC,
  {
    arity: 0,
    functions: { arity: arityOf, "lambda?": isLambda, to_proc: (fn: Fn) => fn },
  },
  { arity: [0, 1], functions: { curry } },
  { arity: 1, functions: { ">>": compose, "<<": (fn: Fn, inner: unknown) => compose(inner, fn) } },
  {
    arity: [0, Infinity],
    block: "optional",
    functions: { call, "[]": call, "===": call, yield: call },
  },
);

extend(SYMBOL, { arity: 0, functions: { to_proc: (name: symbol) => symbolProc(toName(name)) } });
