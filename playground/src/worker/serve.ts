import { evaluate, type Language, type Request } from "./evaluate";

/** A worker that is made from a blob has no address of its own to load files from. */
export interface Order extends Request {
  site: string;
}

/** Makes this worker run the code that it is sent. It reports on a port that the code cannot reach. */
export function serve(load: (site: string) => Language | Promise<Language>): void {
  // The library's own frames must not push the user's line out of the stack.
  Error.stackTraceLimit = 100;
  onmessage = ({ data, ports: [port] }: MessageEvent<Order>) => {
    const report = port.postMessage.bind(port);
    Promise.resolve(load(data.site))
      .then((language) => evaluate(language, data, report))
      .catch(reportError);
  };
}
