import { sentence } from "../../lib/addons/trace/table";
import { byId, element, prose } from "./dom";
import type { Recording } from "./evaluate";
import { Picture } from "./picture";
import { sceneAt } from "./scene";

const PACE = 1100;

function spacer(span: number): HTMLElement[] {
  return span > 0 ? [Object.assign(element("td", ""), { colSpan: span })] : [];
}

/** The picture and the table of one recording, with the controls that move through it. */
export class Stepper {
  readonly #slider = byId<HTMLInputElement>("position");
  readonly #rows = byId<HTMLTableSectionElement>("rows");
  #shown: { recording: Recording; picture: Picture } | undefined;
  #timer: number | undefined;

  constructor() {
    byId("back").onclick = () => this.#jump(this.#index - 1);
    byId("forward").onclick = () => this.#jump(this.#index + 1);
    byId("play").onclick = () => (this.#timer === undefined ? this.#play() : this.#pause());
    this.#slider.oninput = () => this.#jump(this.#index);
    this.#rows.onclick = ({ target }) => {
      const row = (target as Element).closest("tr");
      if (row) this.#jump(row.sectionRowIndex);
    };
    byId("controls").onkeydown = ({ key, target }) => {
      const by = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
      if (by !== 0 && target !== this.#slider) this.#jump(this.#index + by);
    };
  }

  load(recording: Recording | undefined): void {
    this.#pause();
    const isEmpty = !recording?.steps.length;
    byId("steps").hidden = isEmpty;
    byId("no-steps").hidden = !isEmpty;
    if (!recording || isEmpty) return;
    const cut = `Only the first ${recording.steps.length} steps were kept.`;
    byId("cut").textContent = recording.truncated ? cut : "";
    this.#shown = { recording, picture: new Picture(byId("board"), recording) };
    this.#slider.max = String(recording.steps.length);
    this.#tabulate(recording);
    this.#show(0, false);
  }

  get #index(): number {
    return this.#slider.valueAsNumber - 1;
  }

  get #last(): number {
    return Number(this.#slider.max) - 1;
  }

  #tabulate({ stages, steps }: Recording): void {
    const columns = [...new Set(steps.map(({ stage }) => stage))].sort((a, b) => a - b);
    const headings = ["#", ...columns.map((stage) => stages[stage].label)];
    byId("headings").replaceChildren(...headings.map((text) => element("th", "", text)));
    const rows = steps.map((step, index) => {
      const column = columns.indexOf(step.stage);
      const cell = element("td", "", sentence(step, stages[step.stage]));
      cell.dataset.kind = step.kind;
      const after = spacer(columns.length - column - 1);
      return element(
        "tr",
        "",
        element("td", "", `${index + 1}`),
        ...spacer(column),
        cell,
        ...after,
      );
    });
    this.#rows.replaceChildren(...rows);
  }

  #jump(index: number): void {
    this.#pause();
    if (index >= 0 && index <= this.#last) this.#show(index, true);
  }

  #play(): void {
    const advance = () => {
      this.#show(this.#index === this.#last ? 0 : this.#index + 1, true);
      if (this.#index === this.#last) this.#pause();
    };
    byId("play").textContent = "Pause";
    this.#timer = window.setInterval(advance, PACE);
    advance();
  }

  #pause(): void {
    window.clearInterval(this.#timer);
    this.#timer = undefined;
    byId("play").textContent = "Play";
  }

  #show(index: number, animated: boolean): void {
    const { recording, picture } = this.#shown!;
    const scene = sceneAt(recording, index);
    this.#slider.valueAsNumber = index + 1;
    byId("count").textContent = `${index + 1} of ${this.#last + 1}`;
    byId("caption").replaceChildren(...prose(scene.caption));
    // A button that was really disabled would drop the keyboard's focus.
    byId("back").ariaDisabled = String(index === 0);
    byId("forward").ariaDisabled = String(index === this.#last);
    picture.show(scene, recording.steps[index].stage, animated);

    const row = this.#rows.rows[index];
    this.#rows.querySelector("[aria-current]")?.removeAttribute("aria-current");
    row.ariaCurrent = "step";
    const log = byId("log");
    const cell = row.querySelector<HTMLElement>("[data-kind]")!;
    log.scrollTo(
      cell.offsetLeft + cell.offsetWidth - log.clientWidth,
      row.offsetTop - log.clientHeight / 2,
    );
  }
}
