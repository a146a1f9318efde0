import { element } from "./dom";
import type { Recording } from "./evaluate";
import type { Move, Place, Scene } from "./scene";

/** How many of a stage's latest values stay in view. */
const TRAIL = 4;

interface Card {
  root: HTMLElement;
  status: HTMLElement;
  /** Where a moving value lands. */
  stage: HTMLElement;
  block: HTMLElement;
  calls: HTMLElement;
  output: HTMLElement;
}

function makeCard({ stages, steps }: Recording, index: number): Card {
  const own = steps.filter(({ stage }) => stage === index);
  const [status, calls] = [element("span", "status"), element("span", "note")];
  const [stage, block] = [element("div", "slot"), element("div", "slot")];
  const output = element("div", "output");
  const root = element("div", "card", element("code", "name", stages[index].label));
  if (own.length === 0) root.classList.add("plain");
  else root.append(status, stage);
  if (own.some(({ kind }) => kind === "block")) root.append(element("div", "block", calls, block));
  const verb = own.some(({ kind }) => kind === "yield") ? "yielded" : "returned";
  output.dataset.verb = verb;
  if (own.length > 0) root.append(output);
  return { root, status, stage, block, calls, output };
}

function centre(of: Element): [x: number, y: number] {
  const { x, y, width, height } = of.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** The chains as trees of cards, a card to a stage, with the value of the current step on them. */
export class Picture {
  readonly #board: HTMLElement;
  readonly #cards: Card[];
  #token: HTMLElement | undefined;

  constructor(board: HTMLElement, recording: Recording) {
    const { stages, steps } = recording;
    this.#board = board;
    this.#cards = stages.map((_, index) => makeCard(recording, index));
    const branch = (index: number): HTMLElement => {
      const next = stages.flatMap(({ receiver }, at) => (receiver === index ? [branch(at)] : []));
      const made = element("div", "branch", this.#cards[index].root);
      if (next.length > 0) made.append(element("div", "branches", ...next));
      return made;
    };
    const depths: number[] = [];
    for (const { receiver } of stages) depths.push(receiver === null ? 0 : depths[receiver] + 1);
    board.style.setProperty("--depth", `${Math.max(1, ...depths)}`);
    // A range that was only an argument starts no chain.
    const used = new Set(steps.flatMap(({ stage }) => [stage, stages[stage].receiver]));
    board.replaceChildren(
      ...stages.flatMap(({ receiver }, at) =>
        receiver === null && used.has(at) ? [branch(at)] : [],
      ),
    );
  }

  show({ views, move }: Scene, current: number, animated: boolean): void {
    views.forEach(({ status, output, blockCalls }, index) => {
      const card = this.#cards[index];
      card.root.dataset.status = card.status.textContent = status;
      card.root.classList.toggle("current", index === current);
      card.calls.textContent = blockCalls > 0 ? `block ×${blockCalls}` : "block";
      const trail = output.slice(-TRAIL).map((text) => element("code", "", text));
      card.output.replaceChildren(...(output.length > TRAIL ? ["…"] : []), ...trail);
    });
    this.#token?.remove();
    this.#token = move && this.#place(move, animated);
    this.#reveal(this.#cards[move?.to.stage ?? current].root);
  }

  #slot({ stage, part }: Place): HTMLElement {
    const card = this.#cards[stage];
    return card.root.contains(card[part]) ? card[part] : card.root;
  }

  #place({ text, from, to, way }: Move, animated: boolean): HTMLElement {
    const token = element("code", `token ${way}`, text);
    this.#slot(to).append(token);
    if (animated && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
      const [[fromX, fromY], [toX, toY]] = [centre(this.#slot(from)), centre(token)];
      const start = { translate: `${fromX - toX}px ${fromY - toY}px`, opacity: 0.4 };
      token.animate([start, { translate: "0 0", opacity: 1 }], {
        duration: 450,
        easing: "ease-in-out",
      });
    }
    return token;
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
