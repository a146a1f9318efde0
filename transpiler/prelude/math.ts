import { float, RubyTypeError } from "ruby-enumerable";
import { send } from "ruby-enumerable/runtime";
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

const checked =
  (name: string, calculate: (...numbers: number[]) => number) =>
  (_: unknown, first: unknown, ...others: unknown[]) => {
    const numbers = [first, ...others].map(toNumber);
    const result = calculate(...numbers);
    if (!Number.isNaN(result) || !numbers.every(Number.isFinite)) return float(result);
    throw newError("Math::DomainError", `Numerical argument is out of domain - ${name}`);
  };

const NAMES =
  "acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp hypot log10 log2 sin sinh sqrt tan tanh";

provide(
  RubyMath,
  {
    ...Object.fromEntries(
      NAMES.split(" ").map((name) => [name, checked(name, Reflect.get(Math, name))]),
    ),
    log: checked("log", (number, base = Math.E) => Math.log(number) / Math.log(base)),
  },
  "module_function",
);

provide(singletonOf(core.Integer), { sqrt: (_, value) => send(BigInt, "sqrt", [value]) });
