import type { Extension } from "@codemirror/state";
import { byId } from "./dom.js";
import { Editor } from "./editor.mjs";
import type { Ending } from "./evaluate.js";
import { Runner, type Outcome } from "./runner.js";

export interface PaneOptions {
  language: Extension;
  onEdit?: () => void;
  onStart: () => void;
  onOutcome: (outcome: Outcome) => void;
}

/** One language's half of a lesson: its editor, its buttons and its answer. */
export class Pane {
  readonly #id: string;
  readonly #options: PaneOptions;
  readonly #editor: Editor;
  readonly #runner: Runner;
  /** What the reader has made of each lesson's code. */
  readonly #drafts = new Map<string, string>();
  #original = "";

  constructor(
    readonly name: string,
    options: PaneOptions,
  ) {
    this.#id = name.toLowerCase();
    this.#options = options;
    this.#runner = new Runner(`${this.#id}-worker.js`);
    this.#editor = new Editor(this.#part("editor"), {
      label: name,
      language: options.language,
      onRun: () => this.run(),
      onEdit: (code) => {
        this.#drafts.set(this.#original, code);
        options.onEdit?.();
      },
    });
    this.#part("run").onclick = () => this.run();
    this.#part("reset").onclick = () => {
      if (!this.#drafts.delete(this.#original)) return;
      this.open(this.#original);
      this.run();
    };
  }

  get isEdited(): boolean {
    return this.#editor.code !== this.#original;
  }

  /** Shows a lesson's code, or the reader's draft of it. */
  open(original: string): void {
    this.#runner.cancel();
    this.#original = original;
    this.#editor.code = this.#drafts.get(original) ?? original;
  }

  run(): void {
    const { code } = this.#editor;
    this.show({ failed: false, text: "running…", printed: [] });
    byId(this.#id).ariaBusy = "true";
    this.#options.onStart();
    this.#runner.run(code, (outcome) => {
      const isCurrent = code === this.#editor.code;
      this.show(isCurrent ? outcome.ending : { ...outcome.ending, line: undefined });
      this.#options.onOutcome(outcome);
    });
  }

  show({ failed, text, line, printed }: Ending): void {
    this.#part("printed").textContent = printed.join("\n");
    this.#part("result").textContent = text;
    this.#part("result").classList.toggle("failed", failed);
    this.#editor.mark(line, text);
    byId(this.#id).ariaBusy = "false";
  }

  #part(name: string): HTMLElement {
    return byId(`${this.#id}-${name}`);
  }
}
