import type { Recording, Span } from "../steps/recording";
import { sceneAt } from "../steps/scene";
import { captionAt } from "../steps/words";
import { byId, prose } from "./dom";
import { Log } from "./log";
import { Picture } from "./picture";
import { clearState, showState } from "./state";

const PACE = 1100;

const NO_STEPS =
  "There are no steps to show. Ruby has them once it starts to run, and TypeScript for a chain that starts at rb, range or Enumerator.";

/** The controls that move through a recording, and all that shows its current step. */
export class Stepper {
  readonly #slider = byId<HTMLInputElement>("position");
  readonly #picture = new Picture(byId("board"));
  readonly #log = new Log((index) => this.#jump(index));
  readonly #onStep: (span: Span | undefined) => void;
  #recording: Recording | undefined;
  #timer: number | undefined;

  constructor(onStep: (span: Span | undefined) => void) {
    this.#onStep = onStep;
    byId("back").onclick = () => this.#jump(this.#index - 1);
    byId("forward").onclick = () => this.#jump(this.#index + 1);
    byId("play").onclick = () => (this.#timer === undefined ? this.#play() : this.#pause());
    this.#slider.oninput = () => this.#jump(this.#index);
    byId("controls").onkeydown = ({ key, target }) => {
      const by = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
      if (by !== 0 && target !== this.#slider) this.#jump(this.#index + by);
    };
  }

  /** The number of the current step. The first is 1. */
  get step(): number | undefined {
    return this.#recording && this.#index + 1;
  }

  load(recording: Recording, step: number): void {
    const { steps, ending, caveat } = recording;
    if (steps.length === 0) return this.clear(NO_STEPS);
    this.#pause();
    this.#recording = recording;
    byId("steps").hidden = byId("controls").hidden = false;
    byId("no-steps").hidden = true;
    byId("cut").textContent = ending ? "" : `Only the first ${steps.length} steps were kept.`;
    byId("caveat").textContent = caveat ?? "";
    this.#slider.max = String(steps.length);
    this.#log.load(recording);
    this.#show(Math.min(step, steps.length) - 1, false);
  }

  /** Shows why there are no steps. */
  clear(reason: string): void {
    this.#pause();
    this.#recording = undefined;
    byId("steps").hidden = byId("controls").hidden = true;
    Object.assign(byId("no-steps"), { hidden: false, textContent: reason });
    clearState();
    this.#onStep(undefined);
  }

  get #index(): number {
    return this.#slider.valueAsNumber - 1;
  }

  get #last(): number {
    return Number(this.#slider.max) - 1;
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
    const recording = this.#recording!;
    const { stage, span } = recording.steps[index];
    this.#slider.valueAsNumber = index + 1;
    byId("count").textContent = `${index + 1} of ${this.#last + 1}`;
    byId("line").textContent = span && span[0] < span[1] ? `Line ${recording.lineOf(span)}` : "";
    byId("caption").replaceChildren(...prose(captionAt(recording, index)));
    // A button that was really disabled would drop the keyboard's focus.
    byId("back").ariaDisabled = String(index === 0);
    byId("forward").ariaDisabled = String(index === this.#last);
    this.#picture.show(recording, sceneAt(recording, index), stage, animated);
    this.#log.show(index);
    showState(recording, index);
    this.#onStep(span);
  }
}
