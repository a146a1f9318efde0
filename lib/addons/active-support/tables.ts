import { ARRAY, ARRAY_CLASS, ENUMERABLE, HASH, RANGE } from "../../dispatch/tables/collections";
import { ANY } from "../../dispatch/tables/objects";
import { isBlank, isIn, isPresent, presence, presenceIn } from "./blank";
import { deepDup } from "./deep";

// The additions by Ruby's name, for `send` and `proc`.

ANY.add(
  { arity: 0, functions: { "blank?": isBlank }, ourName: "isBlank" },
  { arity: 0, functions: { "present?": isPresent }, ourName: "isPresent" },
  { arity: 1, functions: { "in?": isIn }, ourName: "isIn" },
  { arity: 1, functions: { presence_in: presenceIn } },
  { arity: 0, functions: { presence, deep_dup: deepDup } },
);

ENUMERABLE.add(
  { arity: 0, methods: "compact_blank sole" },
  { arity: 1, methods: "exclude? maximum minimum" },
  { arity: [2, 3], methods: "in_order_of" },
  { arity: [0, Infinity], methods: "excluding including pick pluck without" },
  { arity: 0, block: "optional", methods: "many?" },
  { arity: 0, block: "or enumerator", methods: "index_by" },
  { arity: [0, 1], block: "or enumerator", methods: "index_with" },
);

ARRAY.add(
  { arity: 0, methods: "compact_blank! fifth fourth second second_to_last third third_to_last" },
  { arity: 0, methods: "extract_options!" },
  { arity: 1, methods: "from to" },
  { arity: [0, 1], methods: "to_sentence" },
  { arity: [0, 1], block: "optional", methods: "split" },
  { arity: [1, 2], block: "optional", methods: "in_groups in_groups_of" },
  { arity: 0, block: "or enumerator", methods: "extract!" },
);

ARRAY_CLASS.add({ arity: 1, methods: "wrap" });

RANGE.add({ arity: 1, methods: "overlaps?" });

const withBangs = (names: string) => names.replace(/\w+/g, "$& $&!");

HASH.add(
  {
    arity: 0,
    methods: withBangs(`compact_blank deep_stringify_keys deep_symbolize_keys stringify_keys
      symbolize_keys`),
  },
  { arity: 1, methods: `${withBangs("reverse_merge with_defaults")} reverse_update` },
  { arity: [0, Infinity], methods: "assert_valid_keys except! extract! slice!" },
  { arity: 0, block: "optional", methods: withBangs("deep_transform_keys deep_transform_values") },
  { arity: 1, block: "optional", methods: withBangs("deep_merge") },
);
