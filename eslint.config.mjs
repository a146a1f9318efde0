import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Each layer of `lib`, lowest first. Code may import types from a higher layer, but nothing else. */
const LAYERS = [
  ["core"],
  ["enumerable"],
  ["array", "comparable", "enumerator", "float", "hash", "random", "range", "set", "struct"],
  ["dispatch"],
  ["kernel"],
  ["addons"],
];

const layerRules = LAYERS.map((folders, level) => {
  const forbidden = [
    "node:*",
    ...LAYERS.slice(level + 1).flatMap((above) => above.map((name) => `**/../${name}/**`)),
  ];
  /** @type {import("eslint").Linter.RulesRecord} */
  const rules = {
    "@typescript-eslint/no-restricted-imports": [
      "error",
      { patterns: [{ group: forbidden, allowTypeImports: true }] },
    ],
  };
  return { files: folders.map((folder) => `lib/${folder}/**`), rules };
});

export default defineConfig(
  { ignores: ["**/dist", "coverage", "**/.bundle.cjs"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_" },
      ],
      // `RubyArray.new` is Ruby's name.
      "@typescript-eslint/no-misused-new": "off",
      // A class gets the methods of its groups at run time, and their types from an interface.
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
      "@typescript-eslint/no-empty-object-type": [
        "error",
        { allowInterfaces: "with-single-extends" },
      ],
    },
  },
  { files: ["lib/**"], rules: { "no-new-func": "error" } },
  {
    files: ["spec/**/*.test.cjs"],
    languageOptions: { globals: globals.jest },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  layerRules,
  { files: ["lib/addons/verify/**"], rules: { "@typescript-eslint/no-restricted-imports": "off" } },
  {
    files: ["transpiler/**"],
    rules: { "no-restricted-imports": ["error", { patterns: ["**/lib/**"] }] },
  },
);
