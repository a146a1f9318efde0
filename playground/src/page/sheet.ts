import { BLANK, lessonById, LESSONS } from "../lessons";
import type { Lesson } from "../lessons/lesson";
import { fromFragment, isLink, LinkError, toFragment, type LanguageName, type Link } from "./link";
import { BORROWED, KEPT } from "./shelf";

/** What an entry of the browser's history remembers. A link that is opened anew has neither. */
interface Visit {
  /** Whether the link in the address was made here, from the reader's own code. */
  isOwn?: boolean;
  /** Under which name the edits of a linked program are kept. */
  name?: string;
}

/** What the address opens: a lesson or a linked program, with the reader's edits of it. */
export class Sheet {
  readonly lesson: Lesson;
  readonly link: Link | undefined;
  /** Why the link in the address could not be opened. */
  readonly problem: string | undefined;
  /** Whether the code is someone else's. */
  readonly isBorrowed: boolean;
  readonly #name: string;

  constructor() {
    const { hash } = location;
    const visit: Visit = history.state ?? {};
    try {
      this.link = isLink(hash) ? fromFragment(hash) : undefined;
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      this.problem = error.message;
    }
    const named = lessonById(this.link?.lesson ?? hash.slice(1));
    this.lesson = named ?? (isLink(hash) ? BLANK : LESSONS[0]);
    this.isBorrowed = this.link !== undefined && !visit.isOwn;
    this.#name = this.isBorrowed ? (visit.name ?? `link-${Math.random()}`) : this.lesson.id;
    if (this.isBorrowed) history.replaceState({ name: this.#name } satisfies Visit, "");
  }

  /** The code before any edit. */
  original(language: LanguageName): string {
    const { link } = this;
    return this.isBorrowed && link?.language === language ? link.code : this.lesson[language];
  }

  code(language: LanguageName): string {
    return this.#shelf.get(`${this.#name}/${language}`) ?? this.original(language);
  }

  /** Answers whether the edit will survive a reload. */
  keep(language: LanguageName, code: string): boolean {
    // The link in the address is to the code as it was.
    if (!this.isBorrowed && isLink(location.hash))
      history.replaceState(null, "", `#${this.lesson.id}`);
    const edit = code === this.lesson[language] && !this.isBorrowed ? undefined : code;
    return this.#shelf.set(`${this.#name}/${language}`, edit);
  }

  /** Puts a link into the address, and answers that. */
  share(link: Omit<Link, "lesson">): string {
    const visit: Visit = this.isBorrowed ? { name: this.#name } : { isOwn: true };
    history.replaceState(visit, "", toFragment({ ...link, lesson: this.lesson.id }));
    return location.href;
  }

  get #shelf() {
    return this.isBorrowed ? BORROWED : KEPT;
  }
}
