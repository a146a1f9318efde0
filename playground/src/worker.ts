import { evaluate, type Ending, type Recording } from "./evaluate";

export type Message = { started: true } | { recording: Recording } | { ending: Ending };

const post = (message: Message) => postMessage(message);

// The library's own frames must not push the user's line out of the stack.
Error.stackTraceLimit = 100;

onmessage = ({ data: code }: MessageEvent<string>) => {
  post({ started: true });
  post({ ending: evaluate(code, (recording) => post({ recording })) });
};
