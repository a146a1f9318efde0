import type { Outcome } from "../steps/recording.js";
import { byId } from "./dom.js";
import { Editor } from "./editor.mjs";
import { clearVerdict, judge } from "./exercise.js";
import { EDITED, JAVASCRIPT } from "./languages.mjs";
import { LANGUAGES, type LanguageName, type Link } from "./link.js";
import { Runner } from "./runner.js";
import type { Sheet } from "./sheet.js";
import { Stepper } from "./stepper.js";

interface Tab {
  readonly editor: Editor;
  readonly runner: Runner;
  /** The last run, until the code is changed. */
  outcome?: Outcome;
}

/** The code of a sheet, with a tab for each language, and all that comes of running it. */
export class Workbench {
  readonly #tabs: Record<LanguageName, Tab>;
  readonly #stepper = new Stepper((span) => this.#tab.editor.markStep(span));
  readonly #translation = new Editor(byId("javascript"), {
    label: "Generated JavaScript",
    language: JAVASCRIPT,
  });
  #language: LanguageName = "ruby";
  #sheet!: Sheet;
  /** A link whose step is still to be shown. */
  #awaited: Link | undefined;

  constructor(readonly onEdit: (isKept: boolean) => void) {
    this.#tabs = { ruby: this.#makeTab("ruby"), typescript: this.#makeTab("typescript") };
    byId("run").onclick = () => this.#run(true);
    byId("reset").onclick = () => {
      this.#tab.editor.replace(this.#sheet.original(this.#language));
      this.#select(this.#language);
    };
  }

  /** What a link to the present state has. */
  get state(): Omit<Link, "lesson"> {
    const step = this.#stepper.step ?? this.#linkedStep;
    return { language: this.#language, code: this.#tab.editor.code, step };
  }

  open(sheet: Sheet): void {
    this.#sheet = sheet;
    this.#awaited = sheet.link;
    for (const name of LANGUAGES) {
      this.#tabs[name].editor.code = sheet.code(name);
      this.#tabs[name].outcome = undefined;
    }
    this.#select(sheet.link?.language ?? "ruby");
  }

  focus(): void {
    this.#tab.editor.focus();
  }

  get #tab(): Tab {
    return this.#tabs[this.#language];
  }

  get #linkedStep(): number {
    const link = this.#awaited;
    return link?.language === this.#language && link.code === this.#tab.editor.code ? link.step : 1;
  }

  #makeTab(name: LanguageName): Tab {
    byId(`${name}-tab`).onclick = () => this.#select(name);
    const editor = new Editor(byId(`${name}-editor`), {
      ...EDITED[name],
      onRun: () => this.#run(true),
      onEdit: (code) => {
        this.#tabs[name].outcome = undefined;
        this.#idle("The code has changed. Press Run to step through it.");
        this.onEdit(this.#sheet.keep(name, code));
      },
    });
    return { editor, runner: new Runner(`${name}-worker.js`) };
  }

  /** Only a lesson's own code is run unasked. */
  #select(language: LanguageName): void {
    const { lesson, isBorrowed } = this.#sheet;
    this.#language = language;
    for (const name of LANGUAGES) {
      byId(`${name}-tab`).ariaPressed = String(name === language);
      byId(`${name}-editor`).hidden = name !== language;
    }
    const { editor, outcome } = this.#tab;
    const isApart = lesson.ruby !== "" && this.#tabs.ruby.editor.code !== lesson.ruby;
    byId("apart").hidden = language === "ruby" || !isApart;
    // On the blank page it could only wipe out the reader's program.
    byId("reset").hidden = this.#sheet.original(language) === "";
    byId("translation").hidden = language !== "ruby";
    this.#idle("Press Run to step through the program.");
    byId("answer").hidden = true;
    if (outcome) this.#show(outcome);
    else if (!isBorrowed && editor.code !== "" && editor.code === lesson[language])
      this.#run(false);
  }

  /** Leaves nothing in view that could pass for a run of the present code. */
  #idle(reason: string): void {
    for (const name of LANGUAGES) this.#tabs[name].runner.cancel();
    byId("bench").ariaBusy = "false";
    byId("answer").classList.add("stale");
    this.#translation.code = "// Press Run to translate the Ruby.";
    this.#stepper.clear(reason);
    clearVerdict();
  }

  #run(isAsked: boolean): void {
    const [tab, sheet] = [this.#tab, this.#sheet];
    const { code } = tab.editor;
    byId("bench").ariaBusy = "true";
    if (this.#stepper.step === undefined) this.#stepper.clear("Running…");
    tab.runner.run(code, (outcome) => {
      byId("bench").ariaBusy = "false";
      this.#show((tab.outcome = outcome));
      if (isAsked && this.#language === "ruby")
        judge(sheet.lesson, outcome, code !== sheet.original("ruby"));
      if (isAsked) this.#awaited = undefined;
    });
  }

  #show({ recording, printed, ending: { failed, text, line } }: Outcome): void {
    Object.assign(byId("answer"), { hidden: false, className: "" });
    Object.assign(byId("printed"), { hidden: printed === "", textContent: printed });
    Object.assign(byId("result"), { className: failed ? "failed" : "", textContent: text });
    this.#tab.editor.markError(line, text);
    this.#translation.code = recording.javascript ?? "// This Ruby could not be translated.";
    this.#stepper.load(recording, this.#linkedStep);
  }
}
