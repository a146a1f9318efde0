import { RubyArray } from "../../array/ruby-array";
import { elementsOf, methodOf } from "../../core/objects/kinds";
import { alias, defineMethod, instanceMethod } from "../../core/objects/modules";
import { isNil, truthy } from "../../core/protocols/truth";
import { EnumerableMethods, includers } from "../../enumerable/enumerable";
import { links } from "../../enumerable/links";
import { RubyHash } from "../../hash/ruby-hash";
import { DataExtensions } from "../../struct/members";
import { Range } from "../../range/range";
import { AsyncExtensions } from "../async/extensions";
import { ArrayAdditions } from "./methods/array";
import { ConsumingAdditions, PluckingAdditions, RejectingAdditions } from "./methods/enumerable";
import { HashAdditions } from "./methods/hash";
import { ObjectAdditions } from "./methods/object";
import { RangeAdditions } from "./methods/range";
import "./tables";

// Reopens our classes, as `require` does in Ruby.

interface Owner {
  prototype: object;
}

function add(target: Owner, ...groups: Owner[]): void {
  for (const group of groups) {
    for (const name of Object.getOwnPropertyNames(group.prototype)) {
      // What every object has gives way to what a mixin's base class has of its own.
      if (name === "constructor" || (group === ObjectAdditions && name in target.prototype))
        continue;
      defineMethod(target, name, instanceMethod(group, name));
    }
  }
}

const ENUMERABLE = [ConsumingAdditions, PluckingAdditions, RejectingAdditions];

add(EnumerableMethods, ...ENUMERABLE, ObjectAdditions);
for (const includer of includers) {
  const target = includer.deref();
  if (target) add(target, ...ENUMERABLE, ObjectAdditions);
}
add(DataExtensions, ObjectAdditions);
add(RubyArray, ArrayAdditions);
add(Range, RangeAdditions);
add(RubyHash, HashAdditions);
alias(RubyHash, {
  reverseUpdate: "reverseMergeBang",
  withDefaults: "reverseMerge",
  withDefaultsBang: "reverseMergeBang",
});

add(AsyncExtensions, PluckingAdditions, RejectingAdditions, ObjectAdditions);
for (const name of Object.getOwnPropertyNames(ConsumingAdditions.prototype)) {
  if (name === "constructor") continue;
  const method = instanceMethod(ConsumingAdditions, name);
  // These answer a promise, so a bad argument rejects it.
  defineMethod(AsyncExtensions, name, async function (this: unknown, ...args: unknown[]) {
    return method.apply(this, args);
  });
}

function wrap(value: unknown): unknown {
  if (isNil(value)) return links.array([]);
  const converted = elementsOf(value) ? value : methodOf(value, "toAry")?.call(value);
  if (!truthy(converted)) return links.array([value]);
  // Rails does not check what `to_ary` answers.
  return Array.isArray(converted) ? new RubyArray(converted) : converted;
}

Object.defineProperty(RubyArray, "wrap", { value: wrap, writable: true, configurable: true });
