import { RubyArray } from "../../array/ruby-array";
import { alias, defineMethod, instanceMethod } from "../../core/objects/modules";
import { isNil } from "../../core/protocols/truth";
import { EnumerableMethods, includers } from "../../enumerable/enumerable";
import { links } from "../../enumerable/links";
import { RubyHash } from "../../hash/ruby-hash";
import { DataExtensions } from "../../struct/members";
import { AsyncExtensions } from "../async/extensions";
import { ArrayAdditions } from "./methods/array";
import { ConsumingAdditions, PluckingAdditions, RejectingAdditions } from "./methods/enumerable";
import { HashAdditions } from "./methods/hash";
import { ObjectAdditions } from "./methods/object";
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
add(RubyHash, HashAdditions);
alias(RubyHash, { withDefaults: "reverseMerge", withDefaultsBang: "reverseMergeBang" });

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
  return isNil(value) ? links.array([]) : (RubyArray.tryConvert(value) ?? links.array([value]));
}

Object.defineProperty(RubyArray, "wrap", { value: wrap, writable: true, configurable: true });
