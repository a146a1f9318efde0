import { differenceOf, type Difference } from "./difference";
import { runPort, type Port, type PortAnswer } from "./port";
import type { Answer, Session } from "./session";
import { baseName, namesOfError } from "./values/exceptions";
import type { Term } from "./values/terms";

/** What both sides made of one input. */
export interface Trial {
  input: Term;
  ruby: Answer;
  port: PortAnswer;
  difference: Difference | undefined;
}

export interface Subject {
  callable: string;
  port: Port;
  symbolKeys: boolean;
  exact: boolean;
}

let checks = 0;

/** Runs a callable and its port on inputs, and compares what they did. */
export class Judge {
  readonly #check = checks++;
  readonly #session: Session;
  readonly #subject: Subject;
  #errorNames?: Set<string>;

  constructor(session: Session, subject: Subject) {
    this.#session = session;
    this.#subject = subject;
  }

  /** @throws if Ruby gives no answer. */
  async try(input: Term, timeout: number, wantsClues = false): Promise<Trial> {
    const { callable, symbolKeys } = this.#subject;
    const request = { callable, args: input, symbolKeys, timeout, check: this.#check, wantsClues };
    const ruby = await this.#session.call(request);
    const port = await runPort(this.#subject.port, input, request);
    return { input, ruby, port, difference: await this.#compare(ruby, port) };
  }

  async #compare(ruby: Answer, port: PortAnswer): Promise<Difference | undefined> {
    const { exact } = this.#subject;
    const inResult = (reason: string) => ({ path: "result", reason });
    if ("fault" in port) return inResult(`the port ${port.fault}`);
    if ("error" in ruby) {
      if (!("error" in port))
        return inResult(`Ruby raised ${ruby.error.name}, and the port did not`);
      const name = await this.#otherClass(ruby.error.name, port.error);
      if (name) return inResult(`Ruby raised ${ruby.error.name}, and the port ${name}`);
    } else {
      if ("error" in port) return inResult("the port threw, and Ruby did not raise");
      const found = differenceOf(ruby.result, port.result, "result", exact);
      if (found) return found;
    }
    return differenceOf(ruby.args, port.args, "arguments", exact);
  }

  /** The Ruby name of the port's error, if it has one and that is not `raised`. */
  async #otherClass(raised: string, error: unknown): Promise<string | undefined> {
    const names = namesOfError(error);
    if (names.length === 0 || names[0] === baseName(raised)) return undefined;
    const known = (this.#errorNames ??= new Set((await this.#session.errorNames()).map(baseName)));
    const name = names.find((it) => it === baseName(raised) || known.has(it));
    return name === baseName(raised) ? undefined : name;
  }
}
