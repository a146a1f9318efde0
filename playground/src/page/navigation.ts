// The list of lessons, and which of them are done.
import { BLANK, CHAPTERS, LESSONS } from "../lessons";
import type { Lesson } from "../lessons/lesson";
import { byId, element } from "./dom";
import { KEPT } from "./shelf";

const links = new Map<Lesson, HTMLElement>();

export const isDone = ({ id }: Lesson): boolean => KEPT.get(`${id}/done`) !== undefined;

export function markDone(lesson: Lesson): void {
  KEPT.set(`${lesson.id}/done`, "yes");
  showDone(lesson);
}

function showDone(lesson: Lesson): void {
  links.get(lesson)!.classList.toggle("done", isDone(lesson));
}

function item(lesson: Lesson): HTMLElement {
  const number = element("span", "number", `${LESSONS.indexOf(lesson) + 1}`);
  const parts = [number, element("span", "title", lesson.title), element("span", "tick", "done")];
  links.set(lesson, Object.assign(element("a", "", ...parts), { href: `#${lesson.id}` }));
  showDone(lesson);
  return element("li", "", links.get(lesson)!);
}

export function listLessons(): void {
  links.set(BLANK, byId("own"));
  for (const { title, lessons } of CHAPTERS)
    byId("lessons").append(element("h2", "note", title), element("ol", "", ...lessons.map(item)));
}

/** Marks the lesson that is open, if one is, and links to the one after it. */
export function showPlace(lesson: Lesson | undefined): void {
  links.forEach((link, its) => (link.ariaCurrent = its === lesson ? "page" : null));
  const index = LESSONS.findIndex((its) => its === lesson);
  const following = index < 0 ? undefined : (LESSONS.at(index + 1) ?? BLANK);
  Object.assign(byId("following"), {
    hidden: !following,
    href: `#${following?.id}`,
    textContent: `Next: ${following?.title} →`,
  });
}
