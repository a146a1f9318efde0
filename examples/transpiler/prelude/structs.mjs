// The library's Struct and Data, with Ruby's `new` and `initialize` in place of a constructor.
import { Data, RubyHash, Struct, sym, toS } from "ruby-enumerable";
import { send } from "ruby-enumerable/runtime";
import { arity, hashOf, keywords, takeKeywords } from "./arguments.mjs";
import { refuse } from "./host.mjs";
import { install, provide } from "./methods.mjs";
import { classOf, register, singletonOf } from "./modules.mjs";
import { instantiate } from "./objects.mjs";
import { evaluateIn } from "./reflection.mjs";
import { unfrozen } from "./variables.mjs";

/** @import { Block, Module } from "./modules.mjs" */

/** The library takes keywords as a plain object. @param {unknown[]} args @param {unknown} given */
const withPlain = (args, given) =>
  given instanceof RubyHash
    ? [...args, Object.fromEntries([...given].map(([key, value]) => [toS(key), value]))]
    : args;

const NAMES = Symbol("names");

/** @param {Module} module @returns {string[]} */
const namesOf = (module) => Reflect.get(module, NAMES);

/** @param {Module} module */
const membersOf = (module) => namesOf(module).map(sym);

/** @param {Module} superclass @param {Module} module @param {Block | null} block */
function adopt(superclass, module, block) {
  register(module, { superclass });
  Reflect.set(module, NAMES, [...Reflect.get(module, "members")()].map(toS));
  provide(singletonOf(module), { new: superclass === Data ? newData : instantiate });
  provide(singletonOf(module), {
    "[]"(given, ...args) {
      return send(this, "new", args, given);
    },
  });
  for (const name of namesOf(module)) {
    /** @this {Record<string, unknown>} */
    const read = function () {
      arity(arguments.length - 1, 0);
      return this[name];
    };
    /** @this {unknown} @param {unknown} _ @param {unknown} value */
    const write = function (_, value) {
      return (unfrozen(this)[name] = value);
    };
    install(module, name, 0, read, "public");
    if (superclass !== Data) install(module, `${name}=`, 1, write, "public");
  }
  if (block) evaluateIn(module, block);
  return module;
}

/** Data's `initialize` always gets keywords. @this {Module} @param {Block | null} block @param {unknown[]} args */
function newData(block, ...args) {
  const members = membersOf(this);
  const given = args.length === 1 ? takeKeywords(args) : undefined;
  if (args.length > members.length) arity(args.length, 0, members.length);
  return instantiate.call(
    this,
    block,
    ...keywords(given ?? hashOf(args.map((value, at) => [members[at], value]))),
  );
}

provide(singletonOf(Struct), {
  new(block, ...args) {
    if (typeof args[0] === "string") refuse("Struct.new with a class name");
    return adopt(
      Struct,
      Reflect.apply(Struct.new, Struct, withPlain(args, takeKeywords(args))),
      block,
    );
  },
});

provide(singletonOf(Data), {
  define: (block, ...names) => adopt(Data, Reflect.apply(Data.define, Data, names), block),
});

provide(
  Struct,
  {
    /** @this {object} */
    initialize(_, ...args) {
      const given = args.length === 1 ? takeKeywords(args) : undefined;
      const module = classOf(this);
      const byKeyword = Reflect.get(module, "keywordInit")();
      const names = namesOf(module);
      if (given || byKeyword || args.length > names.length) {
        const list = given && byKeyword === false ? [given] : withPlain(args, given);
        Object.assign(this, Reflect.construct(Struct, list, module));
      } else names.forEach((name, at) => Reflect.set(this, name, args[at] ?? null));
    },
  },
  "private",
);

provide(
  Data,
  {
    /** @this {object} */
    initialize(_, given = hashOf([])) {
      Object.freeze(
        Object.assign(this, Reflect.construct(Data, withPlain([], given), classOf(this))),
      );
    },
  },
  "private",
);

provide(Data, {
  with(_, ...args) {
    const changes = takeKeywords(args);
    arity(args.length, 0);
    if (!changes) return this;
    const fields = membersOf(classOf(this)).map(
      (key) => /** @type {[symbol, unknown]} */ ([key, Reflect.get(Object(this), toS(key))]),
    );
    return instantiate.call(classOf(this), null, ...keywords(hashOf([...fields, ...changes])));
  },
});
