// The lint step of a port: copy this file into your project as eslint.config.mjs.
// It needs the packages eslint and typescript-eslint.
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig({
  files: ["**/*.{ts,mts,cts,tsx}"],
  extends: [tseslint.configs.base],
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    // `{ ...hash }` spreads the insides of a RubyHash.
    "@typescript-eslint/no-misused-spread": ["error", { allow: ["string"] }],
    // In Ruby, `"#{[1, 2]}"` is "[1, 2]" and `"#{nil}"` is "". Write `toS(x)`.
    "@typescript-eslint/restrict-template-expressions": [
      "error",
      { allowAny: false, allowNullish: false, allowRegExp: false, allow: ["RubyFloat"] },
    ],
    // `a + b` on arrays or on objects joins their texts.
    "@typescript-eslint/restrict-plus-operands": [
      "error",
      { allowAny: false, allowBoolean: false, allowNullish: false, allowNumberAndString: false },
    ],
    // In Ruby, 0 and "" are true. Write `truthy(x)`, or `x ?? y`.
    "@typescript-eslint/strict-boolean-expressions": [
      "error",
      { allowString: false, allowNumber: false, allowNullableBoolean: true },
    ],
    // A plain array sorts as text, and by UTF-16 unit. Write `rb(array).sort()`.
    "@typescript-eslint/require-array-sort-compare": ["error", { ignoreStringArrays: false }],
    // `max()!` hides the nil of an empty list.
    "@typescript-eslint/no-non-null-assertion": "error",
    // `for...in` and `delete` know nothing of Ruby's arrays.
    "@typescript-eslint/no-for-in-array": "error",
    "@typescript-eslint/no-array-delete": "error",
  },
});
