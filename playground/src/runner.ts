import type { Ending, Recording } from "./evaluate";
import type { Message } from "./worker";

const SECONDS = 2;

export interface Report {
  recording?: Recording;
  ending: Ending;
}

/** Runs code in a worker of its own, within the time limit. Answers a function that cancels it. */
export function runInWorker(code: string, onReport: (report: Report) => void): () => void {
  const worker = new Worker("worker.js");
  let recording: Recording | undefined;
  let timer: number | undefined;
  const cancel = () => {
    window.clearTimeout(timer);
    worker.onmessage = worker.onerror = null;
    worker.terminate();
  };
  const finish = (ending: Ending) => {
    cancel();
    onReport({ recording, ending });
  };
  const fail = (text: string) => finish({ failed: true, text, printed: [] });
  const giveUp = () => fail(`Stopped after ${SECONDS} seconds. Is something endless?`);

  worker.onerror = ({ message }) => fail(message ?? "The code could not be run: is the server up?");
  worker.onmessage = ({ data }: MessageEvent<Message | null>) => {
    if (typeof data !== "object" || data === null) return;
    // The time that the worker takes to load is not the code's.
    if ("started" in data) timer ??= window.setTimeout(giveUp, SECONDS * 1000);
    else if ("recording" in data) recording = data.recording;
    else if ("ending" in data) finish(data.ending);
  };
  worker.postMessage(code);
  return cancel;
}
