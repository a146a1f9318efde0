// All that the harness leaves out or excuses. Each entry is a heading of docs/differences.md.
import { MAX_LENGTH } from "../../lib/core/errors/limits";
import { isRubyFloat } from "../../lib/core/numbers/float";
import { isInteger } from "../../lib/core/numbers/numeric";
import { isClass, methodOf } from "../../lib/core/objects/kinds";
import { isBuiltIn } from "../../lib/core/objects/modules";
import { jsName } from "../../lib/core/objects/names";
import { isGeneratorFunction } from "../../lib/enumerable/iteration/source";
import { Enumerator, inspect, Random, RubyHash } from "ruby-enumerable";
import type { Execution } from "./execution";
import { contains, type Step } from "./program";
import {
  asIntegers,
  callsOf,
  EXTERNAL,
  FORWARDING,
  hasOddSize,
  hasPlainFloat,
  HEEDING,
  isAnyFloat,
  isBignum,
  isBoxed,
  isCallback,
  isCount,
  isError,
  isExact,
  isFixture,
  isInfinite,
  isLoudCallback,
  isNil,
  isNumber,
  isRangeOfStrings,
  isScalar,
  isUnnumberedRange,
  isZero,
  mentions,
  namesBinary,
  namesOneOf,
  reaches,
  rubyMissedASet,
  rubySays,
  sorts,
  STEPPING,
  TO_ENUM,
  uses,
  type Disagreement,
} from "./symptoms";

export interface Difference {
  heading: string;
  /** Keeps a step out of programs. */
  rulesOut?(step: Step, execution: Execution): boolean;
  /** Rewrites both transcripts. */
  normalize?(transcript: string): string;
  excuses?(disagreement: Disagreement): boolean;
}

export const DIFFERENCES: Difference[] = [
  {
    heading: "A whole number is an Integer unless made with float",
    rulesOut: ({ name }, { current }) =>
      (name === "to_f" && !isRubyFloat(current)) || (name === "nan?" && isInteger(current)),
    excuses: ({ wholeFloat, ours, ruby, execution, agreesWithFloats }) =>
      hasPlainFloat(execution) &&
      (wholeFloat ||
        (uses(execution, STEPPING) && agreesWithFloats()) ||
        (ruby.endsWith("for an instance of Float") && uses(execution, STEPPING)) ||
        (ruby.includes("Float") && ours === ruby.replace(/Float/g, "Integer"))),
  },
  {
    heading: "There is no Rational or Complex",
    rulesOut: ({ name, args }, { current }) =>
      name === "**" &&
      (Number(current) < 0 ||
        args.some(
          isScalar((power) => typeof power === "number" && (power < 0 || !Number.isInteger(power))),
        )),
  },
  {
    heading: "Numbers and strings have no identity",
    rulesOut: ({ name }, { current }) =>
      /^(?:equal|frozen)\?$/.test(name) &&
      (typeof current !== "object" || current instanceof RegExp || isRubyFloat(current)),
    excuses: ({ ours, ruby, execution }) =>
      (ours.includes("NaN") &&
        ruby.split("NaN").length > ours.split("NaN").length &&
        mentions(execution, isScalar(Number.isNaN))) ||
      (uses(execution, /^compare_by_identity$/) &&
        (mentions(execution, (term) => isBoxed(term) || isRangeOfStrings(term)) ||
          execution.answers.some(
            (answer) => typeof answer === "number" && !Number.isInteger(answer),
          ))),
  },
  {
    heading: "Strings have no encoding",
    rulesOut: ({ name, args }, { current }) =>
      (/^(?:inject|reduce|to_enum|enum_for)$/.test(name) && args.some(namesBinary)) ||
      (name === "chr" && !(Number(current) >= 32 && Number(current) < 127)) ||
      (name === "capitalize" && String(current).startsWith("ǆ")),
    normalize: (transcript) => transcript.replace(/\\x([01][\dA-F]|7F)/g, "\\u00$1"),
  },
  {
    heading: "Sorting is stable",
    excuses: ({ ours, ruby, execution }) => {
      const keys = execution.answers.map((answer) => inspect(answer));
      // Under `next`, the keys are nil unless they are fed.
      const tied =
        keys.length === 0 || new Set(keys).size < keys.length || uses(execution, EXTERNAL);
      const results = [ours, ruby].every((line) => /^(?:=>|StopIteration|receiver)/.test(line));
      // 1 and 1.0 are a tie too.

      if (sorts(execution) && asIntegers(ours) === asIntegers(ruby)) return true;
      return results && tied && sorts(execution) && uses(execution, /_by!?$/);
    },
  },
  {
    heading: "A sort compares other pairs",
    excuses: ({ ours, ruby, execution }) =>
      sorts(execution) &&
      ([ours, ruby].every((line) => line.includes("comparison of")) ||
        ([ours, ruby].some((line) => /comparison of|#to_ary gives/.test(line)) &&
          mentions(execution, (term) =>
            ["toAry", "badAry", "toStr"].some((name) => isFixture(name)(term)),
          )) ||
        (execution.lines.some((line) => line.includes("comparison of")) &&
          (uses(execution, /^sort!$/) || [ours, ruby].some((line) => line.startsWith("got")))) ||
        [ours, ruby].some((line) => /comparison of (Array|Set|Float) with (?:\1|NaN)/.test(line))),
  },
  {
    heading: "Plain callbacks read ahead",
    rulesOut(step, execution) {
      if (step.name === "zip")
        return (
          mentions(execution, isLoudCallback, step) &&
          step.args.some((arg) =>
            contains(arg, (term) => isLoudCallback(term) || isFixture("receiver")(term)),
          )
        );
      if (!EXTERNAL.test(step.name)) return false;
      const makes = callsOf(execution).some(({ name, block }) => name === "new" && block);
      if (makes || uses(execution, TO_ENUM)) return true;
      return mentions(execution, step.name === "feed" ? isCallback : isLoudCallback);
    },
    excuses: ({ ours, step }) =>
      step === "feed" && ours.startsWith("FiberError: a plain callback cannot pause"),
  },
  {
    heading: "Chain and Product are whole Enumerators",
    rulesOut: ({ name }, { current }) =>
      (EXTERNAL.test(name) || /with_(?:index|object)$/.test(name)) &&
      (current instanceof Enumerator.Chain || current instanceof Enumerator.Product),
    excuses: rubySays(
      /^TypeError: wrong argument type \w+ \(expected (?:enumerator|chain|product)\)/,
    ),
  },
  {
    heading: "More enumerators can be copied",
    excuses: (found) =>
      rubySays(/^TypeError: allocator undefined/)(found) ||
      (rubySays(/^TypeError: can't copy execution context/)(found) &&
        (!/^(?:dup|clone)$/.test(found.step) ||
          uses(found.execution, /^freeze$/) ||
          found.execution.lines.some(
            (line) => isError(line) || line.startsWith("StopIteration"),
          ))) ||
      (rubySays(/Lazy: #<Enumerator::Generator/)(found) &&
        uses(found.execution, /^(?:dup|clone|each)$/)),
  },
  {
    heading: "What a source hears from lazy flat_map",
    excuses: ({ ours, ruby, execution }) =>
      ([ours, ruby].every((line) => line.startsWith("got")) ||
        callsOf(execution).some(({ name, block }) => !block && HEEDING.test(name)) ||
        (uses(execution, TO_ENUM) && mentions(execution, namesOneOf(HEEDING)))) &&
      uses(execution, /^lazy$/) &&
      uses(execution, /^(?:flat_map|collect_concat)$/),
  },
  {
    heading: "Stepping to or by NaN yields nothing",
    excuses: ({ ruby, execution }) =>
      uses(execution, STEPPING) &&
      (ruby === "FloatDomainError: NaN" ||
        mentions(execution, isScalar(Number.isNaN)) ||
        /^=> \[-?Infinity[,\]]/.test(ruby)),
  },
  {
    heading: "A few errors are worded differently",
    excuses: ({ ours, ruby, execution }) =>
      (ruby.endsWith("with Symbol failed") &&
        ruby === ours.replace(/:\S+ failed$/, "Symbol failed")) ||
      (ours === "FloatDomainError: Domain error" && ruby === "Errno::EDOM: Domain error") ||
      (ours.startsWith("ArgumentError: comparison of") &&
        (isError(ruby) || ours.endsWith("with Time failed")) &&
        uses(execution, STEPPING)) ||
      (/given \d, expected 0\.\.1/.test(ours) &&
        ruby === ours.replace("0..1", "1") &&
        reaches(execution, /^(?:count|find_index|first|last|min|max)$/)),
  },
  {
    heading: "Bad arguments are noticed at another moment",
    rulesOut({ name, args }, { current, program }) {
      if (current === Enumerator.Lazy && name === "new" && args.length === 2)
        return !isCount(args[1]);
      if (current instanceof Enumerator.Lazy && name === "with_index") return args.some(isBignum);
      if (current instanceof Enumerator.Lazy && name === "zip")
        return args.length > 1 && args.some(isFixture("toAry"));

      const direct =
        program.receiver.kind === "source" && program.steps.every(({ advances }) => !advances);
      return (
        FORWARDING.test(name) &&
        args.length > 0 &&
        !direct &&
        !(current instanceof Enumerator.Chain)
      );
    },
    excuses: ({ ours, ruby, step, execution }) =>
      (ours.includes("wrong number of arguments") &&
        /^(?:=> #<Enumerator|=> \[\] |FrozenError|TypeError|RangeError|FloatDomainError)/.test(
          ruby,
        )) ||
      (/^TypeError: (?:no implicit conversion to float from nil|nil can't be coerced)/.test(ours) &&
        ruby.startsWith("TypeError") &&
        uses(execution, /^with_index$/)) ||
      (step === "size" && ours === "=> nil" && isError(ruby) && uses(execution, /^cycle$/)) ||
      (ours.includes("wrong number of arguments") &&
        uses(execution, /^lazy$/) &&
        uses(execution, TO_ENUM)) ||
      (((step === "size" && ours === "=> nil") || reaches(execution, /^each_(?:cons|slice)$/)) &&
        callsOf(execution).some(
          ({ name, args }) =>
            /^(?:new|chain|\+|product)$/.test(name) &&
            args.some((arg) =>
              hasOddSize(isFixture("receiver")(arg) ? execution.program.receiver : arg),
            ),
        )),
  },
  {
    heading: "Defects of Ruby 4.0.0 are not copied",
    rulesOut({ name, args }, { current }) {
      if (current === Enumerator.Lazy && name === "new") return args.slice(0, 1).some(isNil);
      const first = (test: (value: unknown) => boolean) =>
        args.length === 1 && isScalar(test)(args[0]);
      if (name === "slice_before") return first((pattern) => pattern === null);
      if (TO_ENUM.test(name))
        return args.slice(0, 1).some(isScalar((method) => method === Symbol.for("zip")));
      if (name === "zip") return current instanceof Enumerator.Lazy && args.length === 0;
      const isNegative = isScalar((count) => isInteger(count) && count < 0);
      return name === "tally" && args.some((arg) => contains(arg, isNegative));
    },
    excuses: ({ ours, ruby, step, wholeFloat, execution }) =>
      (wholeFloat &&
        uses(execution, /^step$/) &&
        ([ours, ruby].every((line) => /\d{19}|e\+19/.test(line)) ||
          (mentions(execution, isBignum) &&
            (!mentions(execution, isExact) || mentions(execution, isInfinite))))) ||
      (step === "last" &&
        ours.startsWith("=> [] ") &&
        mentions(execution, isBignum) &&
        mentions(execution, isAnyFloat)) ||
      (/^(?:include\?|member\?|===|delete\??|\w+!|\w+_if|add\??|<<)$/.test(step) &&
        rubyMissedASet(ours, ruby) &&
        execution.program.steps.some(
          ({ name, block }) => name === "divide" && block?.parameters.includes(","),
        )) ||
      (ruby === "ArgumentError: string contains null byte" && ours.includes("#<Enumerator")) ||
      (step === "sum" && /into Float$|invalid value for Float/.test(ruby)) ||
      (step === "sum" &&
        isNumber(ruby) &&
        !isNumber(ours) &&
        mentions(execution, ({ kind }) => kind.startsWith(".."))) ||
      ((ours.includes("wrong number of arguments (given 1") || ours === "closed") &&
        callsOf(execution).some(
          ({ name, block }) =>
            !block &&
            (/^(?:find|detect)$/.test(name) ||
              (/^(?:map|collect)$/.test(name) && execution.receiver instanceof RubyHash)),
        ) &&
        callsOf(execution).some(({ block }) => block?.strict)) ||
      (step === "bsearch" && ruby === "=> nil" && /^=> -?\d{19}/.test(ours)) ||
      (step === "last" &&
        (ours === "=> nil" || (ours.startsWith("=> [] ") && isError(ruby))) &&
        uses(execution, STEPPING)) ||
      (step === "size" &&
        uses(execution, /^(?:step|%)$/) &&
        uses(execution, /with_(?:index|object)$/) &&
        (ours === "=> Infinity" || ruby === "=> nil" || isError(ruby))) ||
      (ruby === "ArgumentError: comparison of Integer with Hash failed" &&
        uses(execution, /^step$/)) ||
      (/^(?:size|last)$/.test(step) &&
        [ours, ruby].every((line) => /^=> -?\d+$/.test(line)) &&
        mentions(
          execution,
          isScalar(
            (end) => typeof end === "bigint" || (isInteger(end) && Math.abs(Number(end)) > 2 ** 53),
          ),
        ) &&
        mentions(execution, isAnyFloat)) ||
      (uses(execution, /^(?:step|%)$/) &&
        uses(execution, /with_(?:index|object)$/) &&
        (/^ArgumentError: (?:step can't be negative|#step iteration for beginless)/.test(ruby) ||
          ruby === "TypeError: step must be numeric" ||
          (mentions(execution, isInfinite) && asIntegers(ours) === asIntegers(ruby)))) ||
      (ours.startsWith("TypeError: nil can't be coerced") &&
        callsOf(execution).some(({ name, args }) => STEPPING.test(name) && args.some(isZero))) ||
      ((uses(execution, /with_(?:index|object)$/) || uses(execution, TO_ENUM)) &&
        callsOf(execution).some(
          ({ name, args }) =>
            name === "take" &&
            args.some(
              isScalar((count) => Math.trunc(Number(typeof count === "number" ? count : 1)) === 0),
            ),
        )),
  },
  {
    heading: "A lambda gets a Hash's pair whole through an Enumerator",
    excuses: ({ ours, ruby, execution }) =>
      /wrong number of arguments \(given 1, expected [^1]\)$/.test(ours) &&
      (ruby.startsWith("block") || ruby === ours.replace("given 1", "given 2")) &&
      callsOf(execution).some(({ block }) => block?.strict) &&
      reaches(execution, /^(?:map|collect|find|detect)$/) &&
      (execution.receiver instanceof RubyHash ||
        mentions(execution, ({ kind }) => kind === "Hash") ||
        uses(execution, /^(?:tally|group_by|to_h|each_pair)$/)) &&
      reaches(execution, /^(?:to_enum|enum_for|chain|\+|new|each|each_pair)$/),
  },
  {
    heading: "A stated size is believed",
    excuses: ({ ours, execution }) =>
      ours.startsWith("RangeError: too many elements to collect") &&
      callsOf(execution).some(
        ({ name, args }) =>
          name === "new" &&
          args.some(
            isScalar((size) => size === Infinity || (isInteger(size) && size > MAX_LENGTH)),
          ),
      ),
  },
  {
    heading: "A Date is a Time in UTC",
    rulesOut: ({ name, args }, { current }) =>
      current instanceof Date && /^[-+]$/.test(name) && args.some(isBoxed),
    excuses: ({ ours, ruby, execution }) =>
      (ruby.includes(" UTC") &&
        uses(execution, STEPPING) &&
        mentions(
          execution,
          isScalar((step) => typeof step === "number" && step !== 0 && Math.abs(step) < 0.001),
        )) ||
      ours === "RangeError: out of Date range" ||
      /:\d\d \d+\/\d+ UTC/.test(ruby),
  },
  {
    heading: "A block's arity is its `length`",
    rulesOut({ name, args, block }, { current, program }) {
      const divides = program.steps.some((step) => step.name === "divide" && !step.block);
      if (divides && block?.parameters.includes(",")) return true;
      const own = methodOf(current, jsName(name));
      if (!own || isBuiltIn(own)) return false;
      return name === "each"
        ? !isGeneratorFunction(own) && !!block?.parameters.includes(",")
        : args.length !== own.length;
    },
  },
  {
    heading: "A block that changes its receiver",
    rulesOut({ name, block }, execution) {
      const action = block?.effect?.action;
      if (typeof action !== "object") return false;
      const upset = action.name === "freeze" ? /^fill$/ : /^transform_values!$/;
      return (
        upset.test(name) ||
        uses(execution, upset) ||
        execution.program.steps.some((step) => !step.block && /^(?:select|filter)$/.test(step.name))
      );
    },
  },
  {
    heading: "Some methods take fewer arguments",
    rulesOut: ({ name, args }, { current }) =>
      (name === "rand" && args.some(isUnnumberedRange)) ||
      (name === "start_with?" && args.some(isFixture("regexp"))) ||
      (name === "inspect" && isInteger(current) && args.length > 0) ||
      (/^(?:to_set|chr|round|ceil|floor|to_i|upcase|downcase|capitalize|strip|start_with\?|end_with\?)$/.test(
        name,
      ) &&
        args.length !== Number(name.endsWith("?"))),
  },
  {
    heading: "Classes as patterns",
    rulesOut: ({ name }, { current }) =>
      typeof current === "function" && name === (isClass(current) ? "<=>" : "==="),
    normalize: (transcript) => transcript.replaceAll("Number", "Numeric"),
  },
  {
    heading: "Addresses, hash codes and unseeded numbers",
    rulesOut: ({ name, args }, { current }) =>
      name === "hash" || (current === Random && !(name === "new" && args.length > 0)),
    normalize: (transcript) =>
      transcript.replace(/0x[0-9a-f]{8,}/gi, "0x").replace(/Duck[a-z]+/g, "Duck"),
    // These are the bytes of "#<", with which the text of an object begins.
    excuses: ({ step, ours, ruby }) =>
      step === "pack" && [ours, ruby].every((line) => /\b35, 60,/.test(line)),
  },
  {
    heading: "A record is a Hash or keywords",
    excuses: ({ step, ours, ruby }) =>
      (step === "produce" && ruby.includes("unknown keyword")) ||
      ours.includes("into a copy of this object"),
    rulesOut({ name, args }, { current }) {
      const last = args.at(-1);
      const keywords = /^(?:new|product|produce|clone|sample|shuffle!?|step|pack|with)$/.test(name);
      return (
        current?.constructor === Object ||
        (name === "produce" && last?.kind === "Hash") ||
        (keywords && last?.kind === "fixture" && last.name === "record")
      );
    },
  },
];
