import { BLOCKS } from "./blocks";
import { CHAINS } from "./chains";
import { ENUMERATORS } from "./enumerators";
import type { Chapter, Lesson } from "./lesson";

export const CHAPTERS: readonly Chapter[] = [BLOCKS, CHAINS, ENUMERATORS];

export const LESSONS: readonly Lesson[] = CHAPTERS.flatMap(({ lessons }) => lessons);

/** The page for a program of one's own. It is a lesson with nothing in it. */
export const BLANK: Lesson = {
  id: "blank",
  title: "Your own program",
  text: "Write any program, run it, and step through it. It is kept in this browser, and a link to it can be handed out.",
  ruby: "",
  typescript: "",
  exercise: "",
  goal: [],
};

export const lessonById = (id: string): Lesson | undefined =>
  [...LESSONS, BLANK].find((lesson) => lesson.id === id);
