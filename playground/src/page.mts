import { javascript } from "@codemirror/lang-javascript";
import { StreamLanguage } from "@codemirror/language";
import { ruby as rubyMode } from "@codemirror/legacy-modes/mode/ruby";
import { byId, element, prose } from "./dom.js";
import { Editor } from "./editor.mjs";
import { LESSONS } from "./lessons.js";
import { Pane } from "./pane.mjs";
import type { Outcome } from "./runner.js";
import { Stepper } from "./stepper.js";

const stepper = new Stepper();
const disclosure = byId<HTMLDetailsElement>("translation");
const translation = new Editor(byId("javascript"), {
  label: "Generated JavaScript",
  language: javascript(),
});

/** The picture is of the pane that was run last. */
let pictured: Pane;
let isParserFetched = false;

const links = LESSONS.map(({ id, title }, index) => {
  const parts = [element("span", "number", `${index + 1}`), element("span", "title", title)];
  return Object.assign(element("a", "", ...parts), { href: `#${id}` });
});

function picture(pane: Pane, { recording }: Outcome): void {
  if (pane !== pictured) return;
  byId("pictured").textContent = pane.name;
  stepper.load(recording);
}

/** The first edit warms the browser's cache, so that the first run need not wait. */
function fetchParser(): void {
  if (isParserFetched) return;
  isParserFetched = true;
  for (const href of ["ruby-worker.js", "prism.wasm"]) {
    document.head.append(Object.assign(element("link", ""), { rel: "prefetch", href }));
  }
}

const ruby: Pane = new Pane("Ruby", {
  language: StreamLanguage.define(rubyMode),
  onEdit: fetchParser,
  onStart: () => (pictured = ruby),
  onOutcome(outcome) {
    translation.code = outcome.javascript ?? "// This Ruby could not be translated.";
    picture(ruby, outcome);
  },
});

const typescript: Pane = new Pane("TypeScript", {
  language: javascript({ typescript: true }),
  onStart: () => (pictured = typescript),
  onOutcome: (outcome) => picture(typescript, outcome),
});

function open(): void {
  const index = Math.max(
    0,
    LESSONS.findIndex(({ id }) => `#${id}` === location.hash),
  );
  const lesson = LESSONS[index];
  links.forEach((link, at) => (link.ariaCurrent = at === index ? "page" : null));
  document.title = `${lesson.title} · ruby-enumerable playground`;
  byId("title").textContent = lesson.title;
  byId("text").replaceChildren(...prose(lesson.text.split("`")));
  byId("exercise").replaceChildren(...prose(lesson.exercise.split("`")));
  const following = LESSONS.at(index + 1);
  Object.assign(byId("following"), {
    hidden: !following,
    href: `#${following?.id}`,
    textContent: `Next: ${following?.title} →`,
  });

  typescript.open(lesson.code);
  typescript.run();
  ruby.open(lesson.ruby);
  translation.code = "";
  // The lesson knows its own result, and its TypeScript takes the same steps, so no parser is needed.
  if (ruby.isEdited || disclosure.open) ruby.run();
  else ruby.show({ failed: false, text: lesson.result, printed: [] });
}

byId("lessons").append(...links.map((link) => element("li", "", link)));
disclosure.ontoggle = () => disclosure.open && ruby.run();
window.onhashchange = () => {
  open();
  byId("title").focus({ preventScroll: true });
  window.scrollTo(0, 0);
};
open();
