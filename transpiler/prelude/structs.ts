// The library's Struct and Data, with Ruby's `new` and `initialize` in place of a constructor.
import { Data, RubyHash, Struct, sym, toS } from "ruby-enumerable";
import { send, takeKeywords } from "ruby-enumerable/runtime";
import { arity, elementsOf, hashOf, keywords } from "./arguments";
import { refuse } from "./host";
import { install, provide } from "./methods";
import { classOf, register, singletonOf, type Block, type Module } from "./modules";
import { instantiate } from "./objects";
import { evaluateIn } from "./reflection";
import { unfrozen } from "./variables";

const keyOf = (key: unknown) =>
  typeof key === "symbol" || typeof key === "string"
    ? toS(key)
    : refuse("a member's name that is no Symbol or String");

/** The library takes keywords as a plain object. */
const withPlain = (args: unknown[], given: unknown) =>
  given instanceof RubyHash
    ? [...args, Object.fromEntries([...given].map(([key, value]) => [keyOf(key), value]))]
    : args;

const NAMES = Symbol("names");

const namesOf = (module: Module): string[] => Reflect.get(module, NAMES);

const membersOf = (module: Module) => namesOf(module).map(sym);

function adopt(superclass: Module, module: Module, block: Block | null) {
  register(module, { superclass });
  Reflect.set(module, NAMES, [...Reflect.get(module, "members")()].map(toS));
  provide(singletonOf(module), { new: superclass === Data ? newData : instantiate });
  provide(singletonOf(module), {
    "[]"(given, ...args) {
      return send(this, "new", args, given);
    },
  });
  for (const name of namesOf(module)) {
    const read = function (this: Record<string, unknown>) {
      arity(arguments.length - 1, 0);
      return this[name];
    };
    const write = function (this: unknown, _: unknown, value: unknown) {
      return (unfrozen(this)[name] = value);
    };
    install(module, name, 0, read, "public");
    if (superclass !== Data) install(module, `${name}=`, 1, write, "public");
  }
  if (block) evaluateIn(module, block);
  return module;
}

/** Data's `initialize` always gets keywords. */
function newData(this: Module, block: Block | null, ...args: unknown[]) {
  const members = membersOf(this);
  const given = args.length === 1 ? takeKeywords(args) : undefined;
  if (args.length > members.length) arity(args.length, 0, members.length);
  return instantiate.call(
    this,
    block,
    ...keywords(given ?? hashOf(args.map((value, at) => [members[at], value]))),
  );
}

provide<Module>(singletonOf(Struct), {
  new(block, ...args) {
    if (typeof args[0] === "string") refuse("Struct.new with a class name");
    if (args[0] === null) args.shift();
    return adopt(this, Reflect.apply(Struct.new, this, withPlain(args, takeKeywords(args))), block);
  },
});

provide(singletonOf(Data), {
  define: (block, ...names) => adopt(Data, Reflect.apply(Data.define, Data, names), block),
});

provide(
  Struct,
  {
    initialize(this: object, _, ...args) {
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
    initialize(this: object, _, given = hashOf([])) {
      Object.freeze(
        Object.assign(this, Reflect.construct(Data, withPlain([], given), classOf(this))),
      );
    },
  },
  "private",
);

provide(Data, {
  deconstruct_keys(_, keys) {
    // Unlike a Struct's, and unlike the library's, it takes no positions.
    elementsOf(keys)?.forEach(keyOf);
    return Reflect.apply(Data.prototype.deconstructKeys, this, [keys]);
  },
  with(_, ...args) {
    const changes = takeKeywords(args);
    arity(args.length, 0);
    if (!changes) return this;
    const fields = membersOf(classOf(this)).map(
      (key) => [key, Reflect.get(Object(this), toS(key))] as [symbol, unknown],
    );
    return instantiate.call(classOf(this), null, ...keywords(hashOf([...fields, ...changes])));
  },
});
