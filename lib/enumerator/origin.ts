import { className } from "../core/objects/class-names";
import { isObject, kindOf, pairsOf, type Fn } from "../core/objects/kinds";
import { isBuiltIn } from "../core/objects/modules";
import { inspect, inspectNested, toS } from "../core/protocols/inspect";
import { ORIGIN, type Call } from "../enumerable/iteration/method";
import type { Source } from "../enumerable/iteration/source";
import { links } from "../enumerable/links";
import { ENDING } from "../enumerable/methods/iterating";

/** What an Enumerator is, as in Ruby: a receiver, a method with its arguments, and a size. */
export class Origin {
  /** What `with_index` answers. */
  outcome: unknown = ENDING;
  /** Whether `rewind` is passed on to the receiver. */
  rewinds = true;

  constructor(
    readonly receiver: unknown,
    public call: Call,
    /** The iteration, given the further arguments that `each` was called with. */
    readonly open: (args: readonly unknown[]) => Source,
  ) {}

  /** The origin of a blockless call that has already worked out its source. */
  static of(receiver: unknown, call: Call, source: Source): Origin {
    return new Origin(receiver, call, (args) =>
      args.length === 0
        ? source
        : links.methodSource(receiver, call.name, [...(call.args ?? []), ...args]),
    );
  }
}

/** An Enumerator's origin, unless a subclass has its own version of the method `name`. */
export function originOf(value: unknown, name: string): Origin | undefined {
  const origin = isObject(value) ? (value as { [ORIGIN]?: Origin })[ORIGIN] : undefined;
  return origin && isBuiltIn((value as Record<string, Fn>)[name]) ? origin : undefined;
}

/** What `with_index` answers. An async enumerator borrows that method, and has no origin. */
export function outcomeOf(enumerator: object): unknown {
  return (enumerator as { [ORIGIN]?: Origin })[ORIGIN]?.outcome ?? ENDING;
}

/** Ruby shows a last Hash whose keys are all Symbols as keywords, with the `to_s` of each part. */
function inspectLastArgument(value: unknown): string {
  const pairs = kindOf(value) === "Hash" ? pairsOf(value as object) : [];
  const areKeywords = pairs.length > 0 && pairs.every(([key]) => typeof key === "symbol");
  return areKeywords ? pairs.map((pair) => pair.map(toS).join(": ")).join(", ") : inspect(value);
}

/** `each_slice(2)`, or just the name if there are no arguments. */
export function inspectCall({ name, args = [] }: Call): string {
  if (args.length === 0) return name;
  return `${name}(${[...args.slice(0, -1).map(inspect), inspectLastArgument(args.at(-1))].join(", ")})`;
}

/** `#<Enumerator: [1, 2]:each>`. An origin with no method name shows its receiver alone. */
export function inspectOrigin(
  enumerator: object,
  { receiver, call }: Pick<Origin, "receiver" | "call">,
): string {
  const name = className(enumerator);
  return inspectNested(enumerator, `#<${name}: ...>`, () => {
    return `#<${name}: ${inspect(receiver)}${call.name || call.byName ? `:${inspectCall(call)}` : ""}>`;
  });
}
