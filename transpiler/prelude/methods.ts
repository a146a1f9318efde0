import { NameError, sym } from "ruby-enumerable";
import { defineMethod, includeModule, send, sendSuper, sendToSelf } from "ruby-enumerable/runtime";
import { OPERATORS } from "../names";
import { arity as checkArity } from "./arguments";
import { coreMethodOwner, refuseIfCore } from "./core-methods";
import { refuse } from "./host";
import {
  ancestorsOf,
  core,
  infoOf,
  isA,
  nearestClassOf,
  singletonOf,
  type Block,
  type Body,
  type Module,
  type Visibility,
} from "./modules";

const ALWAYS_PRIVATE = /^(?:initialize(?:_copy)?|respond_to_missing\?)$/;

/** Ruby calls these by itself, and the prelude does not. */
const UNCALLED =
  /^(?:(?:singleton_)?method_(?:added|removed|undefined)|const_(?:added|missing)|(?:append|prepend)_features|extend_object|initialize_(?:dup|clone))$/;

/** Where each method was written, for its `super`. */
const homes = new WeakMap<Body, { module: Module; name: string }>();

/** Only a call of one of these has to look for who may make it. */
const protectedNames = new Set<string>();

const targetOf = (module: Module) => infoOf(module).target ?? refuse(`adding to ${module.name}`);

/** The text of a Symbol or a String. */
export const nameOf = (name: unknown) =>
  String(send(name, typeof name === "symbol" ? "to_s" : "to_str"));

export function install(
  module: Module,
  name: string,
  arity: number,
  body: Body,
  visibility: Visibility,
) {
  if (module === core.Integer && OPERATORS.has(name)) refuse(`redefining Integer#${name}`);
  if (visibility === "module_function") install(singletonOf(module), name, arity, body, "public");
  const { owner, singleton } = targetOf(module);
  if (visibility === "protected") protectedNames.add(name);
  infoOf(module).methods.set(name, { body, arity, visibility });
  defineMethod(owner, name, body, {
    blockFirst: true,
    singleton,
    private: visibility !== "public",
  });
  return sym(name);
}

export function def(module: Module, name: string, arity: number, body: Body) {
  if (UNCALLED.test(name)) refuse(`the hook ${name}`);
  homes.set(body, { module, name });
  const visibility = ALWAYS_PRIVATE.test(name) ? "private" : infoOf(module).visibility;
  if (name !== "method_missing") return install(module, name, arity, body, visibility);
  /** Ruby would never pass it a method of its own that we lack. */
  function guarded(this: never, block: never, ...args: never[]) {
    refuseIfCore(this, nameOf(args[0]));
    return body.call(this, block, ...args);
  }
  return install(module, name, arity, guarded, "private");
}

/** Each takes the block first, and needs the arguments that its JavaScript function counts. */
export type Methods<Self = unknown> = Record<
  string,
  (this: Self, block: Block | null, ...args: unknown[]) => unknown
>;

/** Defines methods of the prelude's own. */
export function provide<Self>(
  module: Module,
  bodies: Methods<Self>,
  visibility: Visibility = "public",
) {
  for (const [name, body] of Object.entries(bodies)) {
    function checked(this: Self, block: Block | null, ...args: unknown[]) {
      if (args.length < body.length - 1) checkArity(args.length, body.length - 1);
      return body.call(this, block, ...args);
    }
    install(module, name, -1, checked, visibility);
  }
}

export function include(module: Module, mixin: Module) {
  const { owner, singleton } = targetOf(module);
  const isLibrarys = infoOf(mixin).isBuiltIn && infoOf(mixin).target?.owner === mixin;
  if (ancestorsOf(module).includes(mixin)) return;
  if (!owner || (isLibrarys && (singleton || infoOf(module).isBuiltIn)))
    refuse(`mixing ${mixin.name} in here`);
  includeModule(owner, mixin, { singleton });
  infoOf(module).includes.unshift(mixin);
}

/** The method that `module`'s own definition hides. */
export function sendAbove(
  module: Module,
  self: unknown,
  name: string,
  args: unknown[],
  block: Block | null,
) {
  const { owner, singleton } = targetOf(module);
  try {
    return sendSuper(owner, self, name, args, block, { singleton });
  } catch (error) {
    if (
      error instanceof NameError &&
      error.message.startsWith(`super: no superclass method '${name}'`)
    )
      refuseIfCore(self, name);
    throw error;
  }
}

export function callSuper(body: Body, self: unknown, args: unknown[], block: Block | null) {
  const { module, name } = homes.get(body) ?? refuse("this super");
  return sendAbove(module, self, name, args, block);
}

/** The definition of a method, unless it is the library's. */
export function findMethod(module: Module, name: string) {
  for (const owner of ancestorsOf(module)) {
    const method = infoOf(owner).methods.get(name);
    if (method) return { ...method, owner };
    if (coreMethodOwner([owner], name)) break;
  }
  return undefined;
}

/** A method as it is now, to be given another name or visibility. */
export function copyMethod(module: Module, name: string) {
  const method = findMethod(module, name);
  if (method) return method;
  const { isModule, name: moduleName } = infoOf(module);
  if (!coreMethodOwner(ancestorsOf(module), name)) {
    if (isModule) refuse(`naming Object's method ${name} in a module`);
    throw new NameError(`undefined method '${name}' for class '${moduleName}'`);
  }
  function body(this: unknown, block: Block | null, ...args: unknown[]) {
    return sendAbove(module, this, name, args, block);
  }
  return { body, arity: -1, visibility: "public" as Visibility };
}

export function alias(module: Module, newName: unknown, oldName: unknown) {
  const { body, arity, visibility } = copyMethod(module, nameOf(oldName));
  install(
    module,
    nameOf(newName),
    arity,
    body,
    visibility === "module_function" ? "private" : visibility,
  );
  return null;
}

/** `send`, in a program with protected methods. */
export function sendFrom(
  self: unknown,
  receiver: unknown,
  name: string,
  args?: unknown[],
  block?: Block | null,
) {
  const method =
    typeof receiver === "object" && protectedNames.has(name)
      ? findMethod(nearestClassOf(receiver), name)
      : undefined;
  const isKin = method?.visibility === "protected" && isA(self, method.owner);
  return (isKin ? sendToSelf : send)(receiver, name, args, block);
}

/**
 * `a.b = c` answers c, whatever the method does.
 * @param self the caller, where the method may be private or protected
 */
export function assign(receiver: unknown, name: string, args: unknown[], self?: unknown) {
  if (self === undefined) send(receiver, name, args);
  else if (self === receiver) sendToSelf(receiver, name, args);
  else sendFrom(self, receiver, name, args);
  return args[args.length - 1];
}
