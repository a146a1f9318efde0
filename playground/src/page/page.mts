import { BLANK } from "../lessons/index.js";
import { byId, prose } from "./dom.js";
import { showExercise } from "./exercise.js";
import { LinkError } from "./link.js";
import { listLessons, showPlace } from "./navigation.js";
import { Sheet } from "./sheet.js";
import { Workbench } from "./workbench.mjs";

const UNKEPT = "This browser will not keep your edits. Copy a link before you leave the page.";
const BORROWED =
  "This code came from a link. It runs only when you press Run, and does not replace your own work.";

const tell = (message: string) => void (byId("message").textContent = message);

const workbench = new Workbench((isKept) => tell(isKept ? "" : UNKEPT));
let sheet: Sheet;

function open(): void {
  sheet = new Sheet();
  const { lesson, isBorrowed, problem } = sheet;
  const isBare = isBorrowed && lesson === BLANK;
  const title = isBare ? "A shared program" : lesson.title;
  document.title = `${title} · ruby-enumerable playground`;
  byId("title").textContent = title;
  byId("text").replaceChildren(...prose(isBare ? [] : lesson.text.split("`")));
  byId("notice").textContent = problem ?? (isBorrowed ? BORROWED : "");
  tell("");
  showPlace(isBorrowed ? undefined : lesson);
  showExercise(lesson);
  workbench.open(sheet);
}

async function copyLink(): Promise<void> {
  try {
    const address = sheet.share(workbench.state);
    // A page that is served over plain HTTP has no clipboard.
    await navigator.clipboard.writeText(address);
    tell("The link is copied.");
  } catch (error) {
    tell(error instanceof LinkError ? error.message : "Copy the link from the address bar.");
  }
}

byId("copy").onclick = copyLink;
byId("skip").onclick = () => workbench.focus();
window.onhashchange = () => {
  open();
  byId("title").focus({ preventScroll: true });
  window.scrollTo(0, 0);
};
listLessons();
open();
