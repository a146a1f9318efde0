import { isolateHistory } from "@codemirror/commands";
import { indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { minimalSetup } from "codemirror";
import type { Span } from "../steps/recording.js";
import { marker, setStep } from "./marker.mjs";

export interface EditorOptions {
  label: string;
  language: Extension;
  /** Without these two, the text can only be read. */
  onEdit?: (code: string) => void;
  onRun?: () => void;
}

/** A CodeMirror editor. Tab is not bound, so the keyboard can always leave it. */
export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: HTMLElement, { label, language, onEdit, onRun }: EditorOptions) {
    const run = () => (onRun?.(), true);
    this.#extensions = [
      keymap.of([
        { key: "Ctrl-Enter", run },
        { key: "Mod-Enter", run },
      ]),
      minimalSetup,
      language,
      syntaxHighlighting(classHighlighter),
      indentOnInput(),
      marker,
      placeholder(onEdit ? `Write ${label} here, and press Run.` : ""),
      lintGutter(),
      lineNumbers(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorState.readOnly.of(!onEdit),
      EditorView.updateListener.of(({ docChanged }) => {
        if (!docChanged) return;
        this.markError(undefined);
        onEdit?.(this.code);
      }),
    ];
    this.#view = new EditorView({ parent });
    this.code = "";
  }

  get code(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts afresh, so that undo does not bring back another lesson. */
  set code(doc: string) {
    this.#view.setState(EditorState.create({ doc, extensions: this.#extensions }));
  }

  /** An edit like any other, which can be undone. */
  replace(insert: string): void {
    const changes = { from: 0, to: this.#view.state.doc.length, insert };
    this.#view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  focus(): void {
    this.#view.focus();
  }

  /** Marks the code of a step, and scrolls to it. The page stays where the reader put it. */
  markStep(span: Span | undefined): void {
    const view = this.#view;
    view.dispatch({ effects: setStep.of(span) });
    if (!span || span[0] > view.state.doc.length) return;
    const { top, bottom } = view.lineBlockAt(span[0]);
    const { scrollTop, clientHeight } = view.scrollDOM;
    const isSeen = top >= scrollTop && bottom + view.defaultLineHeight <= scrollTop + clientHeight;
    if (!isSeen) view.scrollDOM.scrollTop = top - clientHeight / 2;
  }

  /** Marks one line as the place of an error, or none. */
  markError(number: number | undefined, message = ""): void {
    const { state } = this.#view;
    const lines = number ? [state.doc.line(Math.min(number, state.doc.lines))] : [];
    const marks = lines.map(({ from, to }) => ({ from, to, message, severity: "error" as const }));
    this.#view.dispatch(setDiagnostics(state, marks));
  }
}
