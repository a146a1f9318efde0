import { byId, element, highlight, prose } from "./dom";
import { LESSONS, type Lesson } from "./lessons";
import { runInWorker, type Report } from "./runner";
import { Stepper } from "./stepper";

const editor = byId<HTMLTextAreaElement>("code");
const stepper = new Stepper();
/** What the reader has made of each lesson's code. */
const drafts = new Map<Lesson, string>();
let lesson = LESSONS[0];
let cancelRun = () => {};

const links = LESSONS.map(({ id, title }, index) => {
  const parts = [element("span", "number", `${index + 1}`), element("span", "title", title)];
  return Object.assign(element("a", "", ...parts), { href: `#${id}` });
});

/** The textarea is transparent, over a coloured copy of its text that also gives it its height. */
function noteEdit(): void {
  drafts.set(lesson, editor.value);
  byId("coloured").replaceChildren(...highlight(`${editor.value}\n`));
}

function report({ recording, ending }: Report): void {
  byId("printed").textContent = ending.printed.join("\n");
  byId("result").textContent = ending.text;
  byId("result").classList.toggle("failed", ending.failed);
  byId("lesson").ariaBusy = "false";
  stepper.load(recording);
}

function run(): void {
  cancelRun();
  byId("lesson").ariaBusy = "true";
  byId("printed").textContent = "";
  byId("result").textContent = "running…";
  byId("result").classList.remove("failed");
  cancelRun = runInWorker(editor.value, report);
}

function start(code: string): void {
  editor.value = code;
  noteEdit();
  run();
}

function open(): void {
  const index = Math.max(
    0,
    LESSONS.findIndex(({ id }) => `#${id}` === location.hash),
  );
  lesson = LESSONS[index];
  links.forEach((link, at) => (link.ariaCurrent = at === index ? "page" : null));
  document.title = `${lesson.title} · ruby-enumerable playground`;
  byId("title").textContent = lesson.title;
  byId("text").replaceChildren(...prose(lesson.text.split("`")));
  byId("exercise").replaceChildren(...prose(lesson.exercise.split("`")));
  byId("ruby").replaceChildren(...highlight(lesson.ruby));
  byId("ruby-result").textContent = lesson.result;
  const following = LESSONS.at(index + 1);
  Object.assign(byId("following"), {
    hidden: !following,
    href: `#${following?.id}`,
    textContent: `Next: ${following?.title} →`,
  });
  start(drafts.get(lesson) ?? lesson.code);
}

byId("lessons").append(...links.map((link) => element("li", "", link)));
byId("run").onclick = run;
byId("reset").onclick = () => start(lesson.code);
editor.oninput = noteEdit;
editor.onkeydown = (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  run();
};
window.onhashchange = () => {
  open();
  byId("title").focus({ preventScroll: true });
  window.scrollTo(0, 0);
};
open();
