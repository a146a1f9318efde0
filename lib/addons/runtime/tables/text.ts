import { NO_BLOCK, takeBlock } from "../../../core/blocks/blocks";
import type { Fn } from "../../../core/objects/kinds";
import { sym } from "../../../core/objects/names";
import { float, toAry, toLong, toStr, tryAry, tryStr } from "../../../core/protocols/coercion";
import { equals } from "../../../core/protocols/equality";
import { inspectList, toS } from "../../../core/protocols/inspect";
import { compareStrings } from "../../../core/protocols/ordering";
import { truthy } from "../../../core/protocols/truth";
import { downcase } from "../../../core/text/cases";
import { stringsUpTo, utf8 } from "../../../core/text/strings";
import { STRING, SYMBOL } from "../../../dispatch/tables/text";
import { runSource } from "../../../enumerable/iteration/doors";
import { deferredSource, iterableSource, walkSource } from "../../../enumerable/iteration/source";
import { chars, eachChar } from "../../../kernel/counting";
import { announce, isRegExp, lastMatch, liesAt } from "../../scalars/text/patterns";
import { handOver } from "../../scalars/text/pieces";
import { firstCharacters } from "../../scalars/text/positions";
import { dispatch } from "../dispatch";
import { notImplemented } from "../floats";
import { withKeywords } from "../keywords";
import { extend, named } from "../layers";
import * as scalars from "../../scalars";
// String's and Symbol's methods. A string cannot change, so those that would change one are absent.

const { bytes, codepoints, split } = scalars;

const lines = (text: string, ...args: unknown[]) =>
  (scalars.lines as Fn)(text, ...withKeywords(args));

function graphemes(text: string, block?: Fn): unknown {
  return handOver(text, block, (emit) => {
    for (const { segment } of new Intl.Segmenter().segment(text)) emit(segment);
  });
}

/** The iterator over what `list` makes of a string. */
function eachOf(name: string, list: (text: string, ...args: never[]) => unknown, isSized = true) {
  return (text: string, ...args: unknown[]) => {
    const block = takeBlock(args);
    const pieces = () => toAry(list(text, ...(args as never[])));
    const source = deferredSource(() => iterableSource(pieces(), text));
    return runSource(
      text,
      { name, args, size: () => (isSized ? pieces().length : null) },
      block,
      source,
    );
  };
}

function upto(first: string, last: unknown, ...args: unknown[]): unknown {
  const block = takeBlock(args);
  const source = walkSource(function* () {
    yield* stringsUpTo(first, toStr(last), truthy(args[0]));
    return first;
  });
  return runSource(first, { name: "upto", args: [last, ...args], size: () => null }, block, source);
}

function startsWith(text: string, ...prefixes: unknown[]): boolean {
  return prefixes.some((prefix) =>
    isRegExp(prefix)
      ? announce(lastMatch(text, prefix, 0), prefix)
      : liesAt(text, toStr(prefix), 0),
  );
}

const endsWith = (text: string, ...suffixes: unknown[]) =>
  suffixes.some((suffix) => text.endsWith(toStr(suffix)));

const foldAscii = (text: string) => text.replace(/[A-Z]+/g, downcase);
const fold = (text: string) => downcase(text.toUpperCase());

/** Comparing with what is no text answers nil. */
function comparingText(compare: (left: string, right: string) => unknown) {
  return (text: string, other: unknown) => {
    const string = tryStr(other);
    return string === undefined ? null : compare(text, string);
  };
}

/** Of the options for changing case, only `:ascii` is known. */
function recasing(change: (text: string) => string) {
  return (text: string, ...options: unknown[]) => {
    if (options.length === 0) return change(text);
    if (!equals(options, [sym("ascii")]))
      throw notImplemented(`the case option ${inspectList(options)}`);
    const changed = change(text.replace(/[^a-z]/gi, " "));
    return text.replace(/[a-z]/gi, (_, offset: number) => changed[offset]);
  };
}

const CASES = {
  capitalize: recasing(scalars.capitalize),
  downcase: recasing(downcase),
  swapcase: recasing(scalars.swapcase),
  upcase: recasing((text) => text.toUpperCase()),
};

/** A block serves only where no replacement is given. */
function substituting(substitute: Fn) {
  return (text: string, pattern: unknown, replacement?: unknown) =>
    substitute(text, pattern, replacement === NO_BLOCK ? undefined : replacement);
}

const itself = (text: string) => text;

extend(
  STRING,
  {
    arity: 0,
    functions: {
      "+@": itself,
      "-@": itself,
      "ascii_only?": (text: string) => !/[^\p{ASCII}]/u.test(text),
      bytesize: (text: string) => utf8(text).length,
      chop: scalars.chop,
      chr: (text: string) => firstCharacters(text, 1),
      hex: (text: string) => scalars.toI(text, 16),
      intern: sym,
      oct: (text: string) => scalars.toI(text, /^\s*[-+]?0[bdx]/i.test(text) ? 0 : 8),
      sum: (text: string) => bytes(text).inject(0, (total, byte) => (total + byte) & 0xffff),
      to_f: (text: string) => float(scalars.toF(text)),
      to_str: itself,
    },
  },
  {
    arity: [0, 1],
    functions: {
      chomp: scalars.chomp,
      to_i: scalars.toI,
      unicode_normalize: (text: string, form: unknown = "nfc") =>
        text.normalize(toS(form).toUpperCase()),
    },
  },
  {
    arity: [0, Infinity],
    functions: {
      ...CASES,
      lstrip: scalars.lstrip,
      rstrip: scalars.rstrip,
      squeeze: scalars.squeeze,
      strip: scalars.strip,
      "end_with?": endsWith,
      "start_with?": startsWith,
    },
  },
  {
    arity: 1,
    functions: {
      "%": (template: string, values: unknown) =>
        scalars.format(template, ...(tryAry(values) ?? [values])),
      casecmp: comparingText((left, right) => compareStrings(foldAscii(left), foldAscii(right))),
      "casecmp?": comparingText((left, right) => fold(left) === fold(right)),
      delete_prefix: scalars.deletePrefix,
      delete_suffix: scalars.deleteSuffix,
      getbyte: (text: string, index: unknown) => utf8(text).at(toLong(index)),
      partition: scalars.partition,
      rpartition: scalars.rpartition,
    },
  },
  {
    arity: [1, 2],
    functions: {
      "[]": scalars.slice,
      center: scalars.center,
      index: scalars.index,
      ljust: scalars.ljust,
      rindex: scalars.rindex,
      rjust: scalars.rjust,
      slice: scalars.slice,
    },
  },
  { arity: [1, Infinity], functions: { count: scalars.countChars, delete: scalars.deleteChars } },
  { arity: 2, functions: { tr: scalars.tr } },
  {
    arity: 0,
    block: "optional",
    functions: {
      bytes,
      chars: (text: string, block?: Fn) => (block ? eachChar(text, block) : chars(text)),
      codepoints,
      grapheme_clusters: graphemes,
    },
  },
  { arity: [0, 2], block: "optional", functions: { lines, split } },
  { arity: 1, block: "optional", functions: { scan: scalars.scan } },
  {
    arity: [1, 2],
    block: "optional",
    functions: {
      gsub: substituting(scalars.gsub as Fn),
      sub: substituting(scalars.sub as Fn),
      upto,
    },
  },
  {
    arity: 0,
    block: "or enumerator",
    functions: {
      each_byte: eachOf("each_byte", bytes),
      each_codepoint: eachOf("each_codepoint", codepoints),
      each_grapheme_cluster: eachOf("each_grapheme_cluster", graphemes),
    },
  },
  {
    arity: [0, 2],
    block: "or enumerator",
    functions: { each_line: eachOf("each_line", lines, false) },
  },
);

/** String's methods of these names, on a Symbol's name. */
function onName(names: string, finish: (result: never) => unknown = (result) => result) {
  const method =
    (name: string) =>
    (symbol: symbol, ...args: unknown[]) =>
      finish(dispatch(toS(symbol), name, args) as never);
  return named(names, method);
}

extend(SYMBOL, {
  arity: [0, Infinity],
  functions: {
    ...onName("[] slice end_with? start_with?"),
    ...onName("capitalize downcase swapcase upcase", sym),
  },
});
