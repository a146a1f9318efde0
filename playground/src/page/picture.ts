import type { Recording } from "../steps/recording";
import type { Move, Place, Scene, StageView } from "../steps/scene";
import { element } from "./dom";

/** How many of a stage's latest values stay in view. */
const TRAIL = 4;
/** How many of the stages around the chains do, and how many of the latest calls on one receiver. */
const AROUND = 5;
const BRANCHES = 3;

/** A card, and where a moving value lands on it. */
type Card = { root: HTMLElement } & Record<Place["part"], HTMLElement>;

function makeCard({ stages, steps }: Recording, index: number, view: StageView): Card {
  const { label, isLoop } = stages[index];
  const kinds = new Set(steps.filter(({ stage }) => stage === index).map(({ kind }) => kind));
  const [stage, block] = [element("div", "slot"), element("div", "slot")];
  const root = element("div", "card", element("code", "name", label));
  if (kinds.size === 0) {
    root.classList.add("plain");
    return { root, stage: root, block: root };
  }

  root.dataset.status = view.status;
  root.append(element("span", "status", view.status), stage);
  if (view.given) block.append(element("code", "given", view.given));
  const runs = `${isLoop ? "body" : "block"}${view.runs > 0 ? ` ×${view.runs}` : ""}`;
  if (kinds.has("block") || isLoop)
    root.append(element("div", "block", element("span", "note", runs), block));
  if (isLoop) return { root, stage, block };

  const trail = view.output.slice(-TRAIL).map((text) => element("code", "", text));
  const output = element("div", "output", ...(view.output.length > TRAIL ? ["…"] : []), ...trail);
  output.dataset.verb = kinds.has("yield") ? "yielded" : "returned";
  root.append(output);
  return { root, stage, block };
}

/** Says what the chains are inside of, or that there are none. */
function heading({ stages }: Recording, { chains, around, views }: Scene): HTMLElement[] {
  if (chains.length === 0)
    return [element("p", "note", "No chain, loop or method is at work in this step.")];
  if (around.length === 0) return [];
  const named = around.slice(-AROUND).flatMap((stage) => {
    const { runs } = views[stage];
    return [element("code", "", stages[stage].label), runs > 0 ? ` ×${runs} › ` : " › "];
  });
  const more = around.length > AROUND ? `${around.length - AROUND} more › ` : "";
  return [element("p", "note", `Inside ${more}`, ...named)];
}

function centre(of: Element): [x: number, y: number] {
  const { x, y, width, height } = of.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** The chains of one step as trees of cards, a card to a stage, with the step's value on them. */
export class Picture {
  readonly #board: HTMLElement;
  readonly #cards = new Map<number, Card>();

  constructor(board: HTMLElement) {
    this.#board = board;
  }

  show(recording: Recording, scene: Scene, current: number | undefined, animated: boolean): void {
    const { chains, move } = scene;
    const { scrollLeft, scrollTop } = this.#board;
    this.#cards.clear();
    const drawn = chains.map((first) => this.#branch(recording, scene, first, current));
    const across = drawn.reduce((sum, { depth }) => sum + depth + 1, -1);
    this.#board.style.setProperty("--depth", `${Math.max(1, across)}`);
    this.#board.replaceChildren(...heading(recording, scene), ...drawn.map(({ tree }) => tree));
    this.#board.scrollTo(scrollLeft, scrollTop);
    this.#cards.get(current ?? -1)?.root.classList.add("current");
    if (move) this.#place(move, animated);
    const subject = this.#cards.get(move?.to.stage ?? current ?? chains.at(-1) ?? -1);
    if (subject) this.#reveal(subject.root);
  }

  #branch(recording: Recording, scene: Scene, index: number, current: number | undefined) {
    const card = makeCard(recording, index, scene.views[index]);
    this.#cards.set(index, card);
    const next = recording.stages.flatMap(({ receiver }, at) => (receiver === index ? [at] : []));
    const leads = (from: number | null, to: number): boolean =>
      from !== null && (from === to || leads(recording.stages[from].receiver, to));
    const begun = next.filter((at) => scene.views[at].status !== "");
    const shown = begun.filter(
      (at, i) => i >= begun.length - BRANCHES || leads(current ?? null, at),
    );
    const branches: { tree: HTMLElement; depth: number }[] = (
      begun.length > 0 ? shown : next.slice(0, 1)
    ).map((at) => this.#branch(recording, scene, at, current));
    const tree = element("div", "branch", card.root);
    if (next.length > 0) tree.append(element("div", "branches", ...branches.map((it) => it.tree)));
    return { tree, depth: Math.max(0, ...branches.map(({ depth }) => depth + 1)) };
  }

  #place({ text, from, to, way }: Move, animated: boolean): void {
    const [start, end] = [from, to].map(({ stage, part }) => this.#cards.get(stage)?.[part]);
    const token = element("code", `token ${way}`, text);
    end?.querySelector(":scope > .given")?.remove();
    end?.append(token);
    if (!start || !animated || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const [[fromX, fromY], [toX, toY]] = [centre(start), centre(token)];
    const before = { translate: `${fromX - toX}px ${fromY - toY}px`, opacity: 0.4 };
    token.animate([before, { translate: "0 0", opacity: 1 }], {
      duration: 450,
      easing: "ease-in-out",
    });
  }

  /** Scrolls the board alone: the page stays where the reader put it. */
  #reveal(card: HTMLElement): void {
    const [inner, outer] = [card.getBoundingClientRect(), this.#board.getBoundingClientRect()];
    const overhang = (before: number, after: number) =>
      before < 0 ? before - 16 : after > 0 ? after + 16 : 0;
    this.#board.scrollBy(
      overhang(inner.left - outer.left, inner.right - outer.right),
      overhang(inner.top - outer.top, inner.bottom - outer.bottom),
    );
  }
}
