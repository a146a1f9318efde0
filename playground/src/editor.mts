import { syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { minimalSetup } from "codemirror";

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
      lintGutter(),
      lineNumbers(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorState.readOnly.of(!onEdit),
      EditorView.updateListener.of(({ docChanged }) => {
        if (!docChanged) return;
        this.mark(undefined);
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

  /** Marks one line as the place of an error, or none. */
  mark(number: number | undefined, message = ""): void {
    const { state } = this.#view;
    const lines = number ? [state.doc.line(Math.min(number, state.doc.lines))] : [];
    const marks = lines.map(({ from, to }) => ({ from, to, message, severity: "error" as const }));
    this.#view.dispatch(setDiagnostics(state, marks));
  }
}
