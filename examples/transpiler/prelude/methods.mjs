import { NameError, sym } from "ruby-enumerable";
import { defineMethod, includeModule, send, sendSuper, sendToSelf } from "ruby-enumerable/runtime";
import { OPERATORS } from "../names.mjs";
import { arity as checkArity } from "./arguments.mjs";
import { coreMethodOwner, refuseIfCore } from "./core-methods.mjs";
import { refuse } from "./host.mjs";
import { ancestorsOf, core, infoOf, isA, nearestClassOf, singletonOf } from "./modules.mjs";

/** @import { Block, Body, Module, Visibility } from "./modules.mjs" */

const ALWAYS_PRIVATE = /^(?:initialize(?:_copy)?|respond_to_missing\?)$/;

/** Ruby calls these by itself, and the prelude does not. */
const UNCALLED =
  /^(?:(?:singleton_)?method_(?:added|removed|undefined)|const_(?:added|missing)|(?:append|prepend)_features|extend_object|initialize_(?:dup|clone))$/;

/** Where each method was written, for its `super`. @type {WeakMap<Body, { module: Module, name: string }>} */
const homes = new WeakMap();

/** @param {Module} module */
const targetOf = (module) => infoOf(module).target ?? refuse(`adding to ${module.name}`);

/** @param {unknown} name a Symbol or a String */
export const nameOf = (name) => String(send(name, typeof name === "symbol" ? "to_s" : "to_str"));

/** @param {Module} module @param {string} name @param {number} arity @param {Body} body @param {Visibility} visibility */
export function install(module, name, arity, body, visibility) {
  if (module === core.Integer && OPERATORS.has(name)) refuse(`redefining Integer#${name}`);
  if (visibility === "module_function") install(singletonOf(module), name, arity, body, "public");
  const { owner, singleton } = targetOf(module);
  infoOf(module).methods.set(name, { body, arity, visibility });
  defineMethod(owner, name, body, {
    blockFirst: true,
    singleton,
    private: visibility !== "public",
  });
  return sym(name);
}

/** @param {Module} module @param {string} name @param {number} arity @param {Body} body */
export function def(module, name, arity, body) {
  if (UNCALLED.test(name)) refuse(`the hook ${name}`);
  homes.set(body, { module, name });
  const visibility = ALWAYS_PRIVATE.test(name) ? "private" : infoOf(module).visibility;
  if (name !== "method_missing") return install(module, name, arity, body, visibility);
  /** Ruby would never pass it a method of its own that we lack. @this {never} @param {never} block @param {never[]} args */
  function guarded(block, ...args) {
    refuseIfCore(this, nameOf(args[0]));
    return body.call(this, block, ...args);
  }
  return install(module, name, arity, guarded, "private");
}

/**
 * Defines methods of the prelude's own. Each takes the block first, and needs the arguments that
 * its JavaScript function counts.
 * @template Self
 * @param {Module} module
 * @param {Record<string, (this: Self, block: Block | null, ...args: never[]) => unknown>} bodies
 * @param {Visibility} [visibility]
 */
export function provide(module, bodies, visibility = "public") {
  for (const [name, body] of Object.entries(bodies)) {
    /** @this {Self} @param {Block | null} block @param {never[]} args */
    function checked(block, ...args) {
      if (args.length < body.length - 1) checkArity(args.length, body.length - 1);
      return body.call(this, block, ...args);
    }
    install(module, name, -1, checked, visibility);
  }
}

/** @param {Module} module @param {Module} mixin */
export function include(module, mixin) {
  const { owner, singleton } = targetOf(module);
  const isLibrarys = infoOf(mixin).isBuiltIn && infoOf(mixin).target?.owner === mixin;
  if (ancestorsOf(module).includes(mixin)) return;
  if (!owner || (isLibrarys && (singleton || infoOf(module).isBuiltIn)))
    refuse(`mixing ${mixin.name} in here`);
  includeModule(owner, mixin, { singleton });
  infoOf(module).includes.unshift(mixin);
}

/** The method that `module`'s own definition hides. @param {Module} module @param {unknown} self @param {string} name @param {unknown[]} args @param {Block | null} block */
export function sendAbove(module, self, name, args, block) {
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

/** @param {Body} body @param {unknown} self @param {unknown[]} args @param {Block | null} block */
export function callSuper(body, self, args, block) {
  const { module, name } = homes.get(body) ?? refuse("this super");
  return sendAbove(module, self, name, args, block);
}

/** The definition of a method, unless it is the library's. @param {Module} module @param {string} name */
export function findMethod(module, name) {
  for (const owner of ancestorsOf(module)) {
    const method = infoOf(owner).methods.get(name);
    if (method) return { ...method, owner };
    if (coreMethodOwner([owner], name)) break;
  }
  return undefined;
}

/** A method as it is now, to be given another name or visibility. @param {Module} module @param {string} name */
export function copyMethod(module, name) {
  const method = findMethod(module, name);
  if (method) return method;
  const { isModule, name: moduleName } = infoOf(module);
  if (!coreMethodOwner(ancestorsOf(module), name)) {
    if (isModule) refuse(`naming Object's method ${name} in a module`);
    throw new NameError(`undefined method '${name}' for class '${moduleName}'`);
  }
  /** @this {unknown} @param {Block | null} block @param {unknown[]} args */
  function body(block, ...args) {
    return sendAbove(module, this, name, args, block);
  }
  return { body, arity: -1, visibility: /** @type {Visibility} */ ("public") };
}

/** @param {Module} module @param {unknown} newName @param {unknown} oldName */
export function alias(module, newName, oldName) {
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

/** `send`, in a program with protected methods. @param {unknown} self @param {unknown} receiver @param {string} name @param {unknown[]} [args] @param {Block | null} [block] */
export function sendFrom(self, receiver, name, args, block) {
  const method =
    typeof receiver === "object" ? findMethod(nearestClassOf(receiver), name) : undefined;
  const isKin = method?.visibility === "protected" && isA(self, method.owner);
  return (isKin ? sendToSelf : send)(receiver, name, args, block);
}

/**
 * `a.b = c` answers c, whatever the method does.
 * @param {unknown} receiver @param {string} name @param {unknown[]} args
 * @param {unknown} [self] the caller, where the method may be private or protected
 */
export function assign(receiver, name, args, self) {
  if (self === undefined) send(receiver, name, args);
  else if (self === receiver) sendToSelf(receiver, name, args);
  else sendFrom(self, receiver, name, args);
  return args[args.length - 1];
}
