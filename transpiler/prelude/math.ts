import { float, RubyTypeError } from "ruby-enumerable";
import { send } from "ruby-enumerable/runtime";
import { arity } from "./arguments";
import { newError } from "./exceptions";
import { refuse } from "./host";
import { provide } from "./methods";
import { builtIn, classNamed, core, describe, infoOf, isA, singletonOf } from "./modules";

const RubyMath = builtIn("Math", null, { is: classNamed("Math") });

infoOf(RubyMath).constants.set("PI", float(Math.PI)).set("E", float(Math.E));
infoOf(core.Float)
  .constants.set("INFINITY", float(Infinity))
  .set("NAN", float(NaN))
  .set("EPSILON", float(Number.EPSILON))
  .set("MAX", float(Number.MAX_VALUE))
  .set("MIN", float(2 ** -1022))
  .set("DIG", 15);

function toNumber(value: unknown) {
  if (!isA(value, core.Numeric))
    throw new RubyTypeError(`can't convert ${describe(value)} into Float`);
  const number = Number(send(value, "to_f"));
  return typeof value === "bigint" && !Number.isFinite(number)
    ? refuse("Math on an Integer beyond Float's range")
    : number;
}

const isUnit = (number: number) => Math.abs(number) <= 1;
const isNotNegative = (number: number) => number >= 0;

/** The functions that are not defined for every number. */
const DOMAINS: Partial<Record<string, (number: number) => boolean>> = {
  acos: isUnit,
  acosh: (number) => number >= 1,
  asin: isUnit,
  atanh: isUnit,
  log: isNotNegative,
  log10: isNotNegative,
  log2: isNotNegative,
  sqrt: isNotNegative,
};

function checked(name: string, calculate: (...numbers: number[]) => number) {
  return (_: unknown, ...args: unknown[]) => {
    arity(args.length, calculate.length, name === "log" ? 2 : calculate.length);
    const numbers = args.map(toNumber);
    if (numbers.some((number) => !Number.isNaN(number) && DOMAINS[name]?.(number) === false))
      throw newError("Math::DomainError", `Numerical argument is out of domain - ${name}`);
    return float(calculate(...numbers));
  };
}

const NAMES =
  "acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp hypot log10 log2 sin sinh tan tanh";

provide(
  RubyMath,
  {
    ...Object.fromEntries(
      NAMES.split(" ").map((name) => [name, checked(name, Reflect.get(Math, name))]),
    ),
    // The root of -0.0 is 0.0.
    sqrt: checked("sqrt", (number) => Math.sqrt(number + 0)),
    log: checked("log", (number, base = Math.E) => Math.log(number) / Math.log(base)),
  },
  "module_function",
);

provide(singletonOf(core.Integer), { sqrt: (_, value) => send(BigInt, "sqrt", [value]) });
