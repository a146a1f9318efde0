import { ArgumentError } from "../core/errors/errors";
import { checkArity, noMethod } from "../core/errors/failures";
import { isPlainObject, KIND } from "../core/objects/kinds";
import { include } from "../core/objects/modules";
import { sym, toName } from "../core/objects/names";
import { inspectList } from "../core/protocols/inspect";
import { copyOf, Kernel, Presentation } from "../enumerable/mixins/kernel";
import { areKeywords, defineClass, isName } from "./layout";
import { DataExtensions, layoutOf, valuesOf } from "./members";
import { ByMembers, Deconstructing } from "./methods";
import type { DataClass, Names, RecordMethods } from "./types";

function refuse(problem: string, keys: unknown[]): void {
  if (keys.length === 0) return;
  const shown = inspectList(keys.map((key) => (isName(key) ? sym(toName(key)) : key)));
  throw new ArgumentError(`${problem} keyword${keys.length > 1 ? "s" : ""}: ${shown}`);
}

const constructing = new WeakMap<object, boolean>();

/**
 * Whether a class, or one between it and Data, may have a constructor of its own. Only its text can
 * tell. Without one, the members may as well be passed in order, which is several times quicker.
 */
function hasConstructor(Target: object): boolean {
  if (Target === Data) return false;
  let has = constructing.get(Target);
  if (has === undefined) {
    has =
      /^(?!class)|(?<!\.)constructor/.test(Function.prototype.toString.call(Target)) ||
      hasConstructor(Object.getPrototypeOf(Target) as object);
    constructing.set(Target, has);
  }
  return has;
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface Data<T, F> extends Deconstructing<T>, RecordMethods {
  isFrozen: Kernel<T, T>["isFrozen"];
  isSame: Kernel<T, T>["isSame"];
}

/**
 * Ruby's Data: a class with named members that never change, compared by value.
 * @example class Money extends Data.define("cents", "currency")<[number, string]> {}
 * new Money({ cents: 5, currency: "EUR" }) // => #<data Money cents=5, currency="EUR">
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export abstract class Data<T = unknown, F = unknown> {
  /**
   * `Data.define`: a class with these members, to extend with a tuple of their types.
   * @example Data.define("x", "y").members() // => [:x, :y]
   */
  static define<const N extends Names>(...members: N): DataClass<N>;
  static define(...members: unknown[]): unknown {
    return defineClass(this, "data", members);
  }

  constructor(...args: unknown[]) {
    const layout = layoutOf(this);
    if (!layout) throw noMethod(new.target, "new");
    const { names } = layout;
    const unknown = areKeywords(args) ? layout.assign(args, args.pop() as object) : [];
    checkArity(args.length, 0, names.length);
    if (args.length < names.length || args.includes(undefined)) {
      const missing = names.filter((_, i) => !(i in args));
      // Ruby looks for what is missing only if there are too few.
      if (missing.length > unknown.length) refuse("missing", missing);
    }
    refuse("unknown", unknown);
    layout.fill(this, args);
    Object.freeze(this);
  }

  /**
   * `with`: a copy with some members changed. It is made by the class's constructor.
   * @example Data.define("x", "y").new(1, 2).with({ y: 5 }) // => #<data x=1, y=5>
   */
  with(changes?: Partial<F>): this;
  with(...args: unknown[]): unknown {
    const changes = isPlainObject(args[args.length - 1]) && (args.pop() as object);
    checkArity(args.length, 0, 0);
    if (!changes) return this;
    const layout = layoutOf(this);
    const values = valuesOf(this, layout.names);
    refuse("unknown", layout.assign(values, changes));
    const Target = this.constructor as new (...args: unknown[]) => object;
    // Very many arguments would not fit on the stack, and a lone record would pass for keywords.
    if (values.length < 1000 && !areKeywords(values) && !hasConstructor(Target))
      return new Target(...values);
    // With no prototype, these cannot pass for a number or a string.
    const keywords = Object.create(null) as object;
    layout.fill(keywords, values);
    // Ruby's `initialize` always takes keywords, but a constructor may take the members in order.
    const copy = Target.length < 2 && new Target(keywords);
    if (copy && !valuesOf(copy).includes(keywords)) return copy;
    return new Target(...valuesOf(keywords, layout.names));
  }

  /**
   * `dup`: a copy, which is frozen as every Data is.
   * @example Data.define("x").new(1).dup().isFrozen() // => true
   */
  dup(): this {
    return Object.freeze(copyOf(this));
  }
}

Object.setPrototypeOf(Data.prototype, DataExtensions.prototype);
include(Data, Kernel, Presentation, ByMembers, Deconstructing);
Object.defineProperty(Data.prototype, KIND, { value: "Object" });
// A Data has no `each`.
Reflect.deleteProperty(Data.prototype, Symbol.iterator);
