import { range, rb, RubyArray } from "ruby-enumerable";
import {
  compactBlank,
  deepDup,
  deepMerge,
  isBlank,
  isIn,
  isPresent,
  presence,
  presenceIn,
} from "ruby-enumerable/active-support";
import { between, list, NAMES, pick } from "../samples.js";
import { callsOn, callsOnMade } from "../workload.js";

// Debian's ActiveSupport is 6.1, which lacks `minimum`, `maximum`, `sole` and `in_order_of`.

const GROUP = "active-support";
const TEXTS = ["", "tea", "  ", "a longer line of text", null, "\n"];
const LISTS = list(4, () => list(8, () => pick(["", ...NAMES])));
const USERS = list(4, () => list(8, (id) => ({ id, name: pick(NAMES), age: between(18, 80) })));
const SETTINGS = list(4, (i) => ({
  name: pick(["", "shop"]),
  db: { host: "a", pool: i },
  tags: ["x", "y"],
}));

export const ACTIVE_SUPPORT = [
  ...callsOn(GROUP, TEXTS, {
    "x.blank?": (x) => isBlank(x),
    "x.present?": (x) => isPresent(x),
    "x.presence": (x) => presence(x),
    'x.in?(["tea", "jam"])': (x) => isIn(x, ["tea", "jam"]),
    'x.presence_in(["tea", "jam"])': (x) => presenceIn(x, ["tea", "jam"]),
    "Array.wrap(x)": (x) => RubyArray.wrap(x),
  }),
  ...callsOn(GROUP, LISTS, {
    "x.compact_blank": (x) => rb(x).compactBlank(),
    "x.many?": (x) => rb(x).many(),
    "x.many? { _1.empty? }": (x) => rb(x).many((name) => name === ""),
    'x.exclude?("Kim")': (x) => rb(x).exclude("Kim"),
    'x.including("Kim")': (x) => rb(x).including("Kim"),
    'x.excluding("Kim", "Bo")': (x) => rb(x).excluding("Kim", "Bo"),
    "x.index_with { _1.size }": (x) => rb(x).indexWith((name) => name.length),
    "x.from(2)": (x) => rb(x).from(2),
    "x.to(2)": (x) => rb(x).to(2),
    "x.second": (x) => rb(x).second(),
    "x.second_to_last": (x) => rb(x).secondToLast(),
    "x.in_groups(3)": (x) => rb(x).inGroups(3),
    "x.in_groups_of(3)": (x) => rb(x).inGroupsOf(3),
    'x.split("")': (x) => rb(x).split(""),
    "x.dup.extract! { _1.empty? }": (x) =>
      rb(x)
        .dup()
        .extractBang((name) => name === ""),
    "x.to_sentence": (x) => rb(x).toSentence(),
  }),
  ...callsOn(GROUP, USERS, {
    "x.pluck(:name)": (x) => rb(x).pluck("name"),
    "x.pluck(:id, :age)": (x) => rb(x).pluck("id", "age"),
    "x.pick(:name)": (x) => rb(x).pick("name"),
    "x.index_by { _1[:id] }": (x) => rb(x).indexBy((user) => user.id),
    "x.dup.extract_options!": (x) => rb(x).dup().extractOptionsBang(),
    "x.deep_dup": (x) => deepDup(x),
  }),
  ...callsOn(GROUP, SETTINGS, {
    "x.deep_merge(y)": (x, y) => deepMerge(x, y),
    "x.compact_blank.keys": (x) => Object.keys(compactBlank(x)),
  }),
  ...callsOn(GROUP, [1, 4, 7, 12], {
    "(1..10).include?(x..y)": (x, y) => range(1, 10).include(range(x, y)),
    "(x..x + 3).overlaps?(y..y + 3)": (x, y) => range(x, x + 3).overlaps(range(y, y + 3)),
  }),
  ...callsOnMade(GROUP, SETTINGS, ["x", (x) => rb(x)], {
    "x.stringify_keys": (x) => x.stringifyKeys(),
    "x.symbolize_keys": (x) => x.symbolizeKeys(),
    "x.deep_stringify_keys": (x) => x.deepStringifyKeys(),
    "x.deep_symbolize_keys": (x) => x.deepSymbolizeKeys(),
    'x.deep_transform_keys { "_#{_1}" }': (x) => x.deepTransformKeys((key) => `_${key}`),
    "x.deep_transform_values { [_1] }": (x) => x.deepTransformValues((value) => [value]),
    "x.deep_merge(db: { pool: 9 })": (x) => x.deepMerge({ db: { pool: 9 } }),
    "x.reverse_merge(port: 80)": (x) => x.reverseMerge({ port: 80 }),
    "x.compact_blank.size": (x) => x.compactBlank().size(),
    "x.dup.extract!(:name)": (x) => x.dup().extractBang("name"),
    "x.dup.slice!(:name)": (x) => x.dup().sliceBang("name"),
    "x.dup.except!(:name)": (x) => x.dup().exceptBang("name"),
    "x.assert_valid_keys(:name, :db, :tags)": (x) => x.assertValidKeys("name", "db", "tags"),
  }),
];
