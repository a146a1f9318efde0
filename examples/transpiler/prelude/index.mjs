// All that generated code imports. The prelude uses nothing of the library but its public API.
import "./kernel.mjs";
import "./libraries.mjs";
import "./math.mjs";
import "./missing.mjs";
import "./objects.mjs";
import "./reflection.mjs";
import "./strings.mjs";
import "./structs.mjs";

export { breakable, float, lambda, range, sym, truthy, values } from "ruby-enumerable";
export { proc, send, sendToSelf } from "ruby-enumerable/runtime";
export { arity, aside, bind, destructure, hashOf, keywords, pairsOf, splat } from "./arguments.mjs";
export { steps, toProc, variadic, withSelf, yieldTo } from "./blocks.mjs";
export {
  constant,
  constantIn,
  openClass,
  openModule,
  openSingleton,
  setConstant,
} from "./constants.mjs";
export { endRescue, handles, rescue, stopResult } from "./exceptions.mjs";
export { alias, assign, callSuper, def, sendFrom } from "./methods.mjs";
export { sendName } from "./missing.mjs";
export { singletonOf } from "./modules.mjs";
export * from "./operators.mjs";
export { toS } from "./output.mjs";
export { deconstruct, deconstructKeys, findPattern, guard, matches, noMatch } from "./patterns.mjs";
export { backReference, regexp, sendMatching } from "./regexps.mjs";
export { run, watch } from "./run.mjs";
export {
  classVariable,
  defined,
  globalVariable,
  ivar,
  setClassVariable,
  setGlobalVariable,
  unfrozen,
} from "./variables.mjs";
