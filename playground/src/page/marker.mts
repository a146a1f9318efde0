// Marks the code of the current step in an editor.
import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import type { Span } from "../steps/recording.js";

const LINE = Decoration.line({ class: "step-line" });
const CODE = Decoration.mark({ class: "step-code" });

export const setStep = StateEffect.define<Span | undefined>();

function decorations(doc: Text, span: Span | undefined): DecorationSet {
  if (!span || span[0] === span[1] || span[1] > doc.length) return Decoration.none;
  return Decoration.set([LINE.range(doc.lineAt(span[0]).from), CODE.range(...span)], true);
}

export const marker = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(shown, { effects, docChanged, newDoc }) {
    const effect = effects.find((given) => given.is(setStep));
    if (effect) return decorations(newDoc, effect.value as Span | undefined);
    return docChanged ? Decoration.none : shown;
  },
  provide: (field) => EditorView.decorations.from(field),
});
