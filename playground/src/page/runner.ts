import { Recording, type Ending, type Outcome, type Report } from "../steps/recording";
import type { Order } from "../worker/serve";

const SECONDS = 2;
/** Recording gives up first, so that a program which only it has slowed still gets its result. */
const RECORDING_MILLISECONDS = 1500;

/**
 * A worker that is loaded from an address gets its content security policy from the server's
 * headers, which a static host does not send. One that is made from a blob has the page's.
 */
function confined(script: string): string {
  const source = `importScripts(${JSON.stringify(new URL(script, location.href))});`;
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}

/** Runs code in a worker of its own each time, within the time limit. */
export class Runner {
  readonly #script: string;
  #stop: (() => void) | undefined;

  constructor(script: string) {
    this.#script = confined(script);
  }

  /**
   * A run that is too long to record is cut short, so that even an endless one has a picture. It is
   * then run again, unwatched and in a worker that has seen nothing of it, for its result.
   */
  run(code: string, onOutcome: (outcome: Outcome) => void): void {
    const seed = Math.floor(Math.random() * 2 ** 32);
    this.#attempt(code, true, seed, (recording, ending) => {
      if (ending) return onOutcome({ recording, printed: recording.printed, ending });
      this.#attempt(code, false, seed, ({ printed }, last) =>
        onOutcome({ recording, printed, ending: last! }),
      );
    });
  }

  cancel(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  /** `done` gets no ending if the run was cut short. */
  #attempt(
    code: string,
    isWatched: boolean,
    seed: number,
    done: (recording: Recording, ending?: Ending) => void,
  ): void {
    this.cancel();
    const recording = new Recording(code);
    const worker = new Worker(this.#script);
    const { port1: port, port2 } = new MessageChannel();
    let timer: number | undefined;
    const finish = (ending?: Ending) => (this.cancel(), done(recording, ending));
    const fail = (text: string) => finish({ failed: true, text });
    this.#stop = () => {
      window.clearTimeout(timer);
      worker.onerror = port.onmessage = null;
      worker.terminate();
      port.close();
    };

    worker.onerror = (event) => {
      event.preventDefault();
      const isUnloaded = !event.message || event.message.includes("importScripts");
      fail(
        isUnloaded
          ? "The code could not be run: is the server up?"
          : event.message.replace(/^Uncaught /, ""),
      );
    };
    port.onmessage = ({ data: report }: MessageEvent<Report>) => {
      recording.add(report);
      if (report.type === "cut" || report.type === "ended") finish(recording.ending);
      // The time that the worker takes to load is not the code's.
      else if (report.type === "started") {
        const text = `Stopped after ${SECONDS} seconds. Is something endless?`;
        timer = window.setTimeout(fail, SECONDS * 1000, text);
      }
    };
    const site = new URL(".", location.href).href;
    worker.postMessage(
      { code, isWatched, milliseconds: RECORDING_MILLISECONDS, seed, site } satisfies Order,
      [port2],
    );
  }
}
