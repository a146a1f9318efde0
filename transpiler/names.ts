// Every piece of Ruby text reaches the output through this file, so that none becomes code.

/** The operators that the prelude has a function for. */
export const OPERATORS = new Map(
  Object.entries({
    "+": "plus",
    "-": "minus",
    "*": "times",
    "%": "modulo",
    "==": "eq",
    "!=": "ne",
    "<": "lt",
    "<=": "le",
    ">": "gt",
    ">=": "ge",
  }),
);

/** What generated code may import from the prelude. */
export const HELPERS =
  `alias arity aside assign backReference binary bind breakable callSuper classVariable concat
  constant constantIn counted deconstruct deconstructKeys def defined destructure endRescue
  enterMatch findPattern float globalVariable guard handles hashOf ivar keywords lambda
  lastMatch leaveMatch matches noMatch openClass openModule openSingleton pairsOf proc range
  regexp rescue run send sendFrom sendName sendToSelf setClassVariable setConstant
  setGlobalVariable singletonOf splat steps stopResult sym toProc toS truthy unfrozen values
  variadic withMatch withSelf yieldTo`
    .split(/\s+/)
    .concat(...OPERATORS.values());

const RESERVED = new Set([
  ...HELPERS,
  ...`arguments async await break case catch class const continue debugger default delete do else enum
    eval export extends false finally for function if implements import in instanceof interface let new
    null package private protected public return static super switch this throw true try typeof
    undefined var void while with yield`.split(/\s+/),
]);

const ascii = (name: string) =>
  name.replace(/\W/g, (unit) => `$${unit.charCodeAt(0).toString(16)}$`);

/** The transpiler's own variables start with `$` and do not end with it. */
export const localName = (name: string) => (RESERVED.has(name) ? `${name}$` : ascii(name));

/** `@count` is the property `$count`, which no method of JavaScript's has. */
export const fieldName = (name: string) =>
  /^@\w+$/.test(name) ? `.$${name.slice(1)}` : `[${quote(`$${name.slice(1)}`)}]`;

/** A string literal that stays on one line. */
export const quote = (text: string) =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);

/** The same for a part of a template literal. */
export const quoteInTemplate = (text: string) => quote(text).slice(1, -1).replace(/[`$]/g, "\\$&");
