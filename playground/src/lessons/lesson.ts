import type { Expectation } from "./goals";

/** In `text` and `exercise`, backticks mark code. */
export interface Lesson {
  id: string;
  title: string;
  text: string;
  ruby: string;
  /** The same program. A spec holds it to the result that real Ruby gives. */
  typescript: string;
  exercise: string;
  /** What a run of Ruby has to be like for the exercise to be done. */
  goal: Expectation[];
}

export interface Chapter {
  title: string;
  lessons: Lesson[];
}
