import { javascript } from "@codemirror/lang-javascript";
import { StreamLanguage } from "@codemirror/language";
import { ruby } from "@codemirror/legacy-modes/mode/ruby";
import type { Extension } from "@codemirror/state";
import type { LanguageName } from "./link.js";

/** A line moves out once it reads `end`, and back in if that goes on to be `ending`. */
const CLOSER = /^\s*(?:(?:end|else|elsif|when|rescue|ensure)\w?|[}\]])$/;

const RUBY = StreamLanguage.define({
  ...ruby,
  // The mode does not know that `ensure` is in line with `rescue`.
  indent: (state, after, cx) => ruby.indent!(state, after.replace(/^ensure\b/, "rescue"), cx),
  languageData: { ...ruby.languageData, indentOnInput: CLOSER },
});

export const JAVASCRIPT = javascript();

export const EDITED: Record<LanguageName, { label: string; language: Extension }> = {
  ruby: { label: "Ruby", language: RUBY },
  typescript: { label: "TypeScript", language: javascript({ typescript: true }) },
};
