// All that generated code imports. The prelude uses nothing of the library but its public API.
import "./collections";
import "./kernel";
import "./libraries";
import "./math";
import "./missing";
import "./objects";
import "./reflection";
import "./strings";
import "./structs";

export { breakable, float, lambda, range, sym, truthy, values } from "ruby-enumerable";
export { lastMatch, proc, send, sendToSelf } from "ruby-enumerable/runtime";
export { arity, aside, bind, destructure, hashOf, keywords, pairsOf, splat } from "./arguments";
export { binary, concat } from "./binary";
export { steps, toProc, variadic, withSelf, yieldTo } from "./blocks";
export {
  constant,
  constantIn,
  openClass,
  openModule,
  openSingleton,
  setConstant,
} from "./constants";
export { endRescue, handles, rescue, stopResult } from "./exceptions";
export { alias, assign, callSuper, def, sendFrom } from "./methods";
export { sendName } from "./missing";
export { singletonOf } from "./modules";
export * from "./operators";
export { toS } from "./output";
export {
  deconstruct,
  deconstructKeys,
  findPattern,
  guard,
  counted,
  matches,
  noMatch,
} from "./patterns";
export * from "./regexp/last-match";
export { regexp } from "./regexp/regexp";
export { run } from "./run";
export {
  classVariable,
  defined,
  globalVariable,
  ivar,
  setClassVariable,
  setGlobalVariable,
  unfrozen,
} from "./variables";
