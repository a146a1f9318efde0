import * as main from "ruby-enumerable";
import * as async from "ruby-enumerable/async";
import { subjectsOf, type Subject } from "./subjects";

export const SUBJECTS = subjectsOf({ ...main, ...async });

/** What comes of using a value, as text. */
export async function outcomeOf({ use }: Subject, value: unknown): Promise<string> {
  return main.inspect(await use(value as never));
}
