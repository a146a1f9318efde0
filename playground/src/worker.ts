import { evaluate, type Language, type Report } from "./evaluate";

export interface Request {
  code: string;
  traced: boolean;
}

export type Message = { started: true; javascript?: string } | { report: Report };

const post = (message: Message) => postMessage(message);

/** Makes this worker run the code that it is sent, once the language has loaded. */
export function serve(loading: Language | Promise<Language>): void {
  // The library's own frames must not push the user's line out of the stack.
  Error.stackTraceLimit = 100;
  const loaded = Promise.resolve(loading).catch(reportError);
  onmessage = async ({ data: { code, traced } }: MessageEvent<Request>) => {
    const language = await loaded;
    if (!language) return;
    post({ started: true, javascript: language.translate?.(code) });
    post({ report: evaluate(language, code, traced) });
  };
}
