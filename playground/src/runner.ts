import type { Ending, Recording } from "./evaluate";
import type { Message, Request } from "./worker";

const SECONDS = 2;

export interface Outcome {
  recording?: Recording;
  javascript?: string;
  ending: Ending;
}

/** Runs code in a worker of its own each time, within the time limit. */
export class Runner {
  #worker: Worker | undefined;
  #timer: number | undefined;

  constructor(readonly script: string) {}

  /**
   * A run that is too long to record is stopped, so that even an endless one has a picture. It is
   * then run again, untraced and in a worker that has seen nothing of it, for its result.
   */
  run(code: string, onOutcome: (outcome: Outcome) => void): void {
    const known: Omit<Outcome, "ending"> = {};
    const finish = (ending: Ending) => {
      this.cancel();
      onOutcome({ ...known, ending });
    };
    const fail = (text: string) => finish({ failed: true, text, printed: [] });
    const giveUp = () => fail(`Stopped after ${SECONDS} seconds. Is something endless?`);

    const attempt = (request: Request) => {
      this.cancel();
      const worker = (this.#worker = new Worker(this.script));
      worker.onerror = (event) => {
        event.preventDefault();
        fail(
          event.message?.replace(/^Uncaught /, "") ??
            "The code could not be run: is the server up?",
        );
      };
      worker.onmessage = ({ data }: MessageEvent<Message | null>) => {
        if (typeof data !== "object" || data === null) return;
        if ("started" in data) {
          known.javascript = data.javascript;
          // The time that the worker takes to load is not the code's.
          this.#timer ??= window.setTimeout(giveUp, SECONDS * 1000);
        } else if ("report" in data) {
          known.recording ??= data.report.recording;
          if (data.report.ending) finish(data.report.ending);
          else attempt({ code, traced: false });
        }
      };
      worker.postMessage(request);
    };
    attempt({ code, traced: true });
  }

  cancel(): void {
    window.clearTimeout(this.#timer);
    if (this.#worker) this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker?.terminate();
    this.#worker = this.#timer = undefined;
  }
}
