import * as errors from "../../../core/errors/errors";
import { nameOfClass } from "../../../core/objects/class-names";
import type { Term } from "./terms";

/**
 * What Ruby raised. Its `name` is Ruby's class, and it is an instance of the nearest class that this
 * package has, such as `ArgumentError`.
 */
export interface RubyException extends Error {
  /** Ruby's `backtrace`, which `stack` shows too. */
  readonly backtrace: string[];
}

type ErrorClass = new (message: string) => Error;

const OURS = new Map(
  Object.values<ErrorClass>(errors).map((Class) => [nameOfClass(Class), Class] as const),
);

/** Reads the host's `[ancestors, message, backtrace]`. */
export function toException({ items: [ancestors, message, lines] }: Term): RubyException {
  const names = ancestors.items.map(({ text }) => text);
  const backtrace = lines.items.map(({ text }) => text);
  const Class = names.map((name) => OURS.get(name)).find(Boolean) ?? Error;
  const error = new Class(message.text);
  const frames = [...backtrace.map((line) => `    at ${line}`), ...framesOf(error)];
  const stack = [`${names[0]}: ${message.text}`, ...frames].join("\n");
  return Object.assign(error, { name: names[0], backtrace, stack });
}

export function framesOf({ stack = "" }: Error): string[] {
  return stack.split("\n").filter((line) => line.startsWith("    at "));
}

/** A class's name without its modules. */
export const baseName = (name: string) => name.replace(/.*::/, "");

/** JavaScript's own errors stand for no class of Ruby's, though two have the name of one. */
const NATIVE = /^(?:|Aggregate|Eval|Range|Reference|Syntax|Type|URI)Error$/;

/** The names by which a port's error may mean a Ruby class, the most telling first. */
export function namesOfError(error: unknown): string[] {
  if (typeof error !== "object" || error === null) return [];
  const { name, constructor } = error as Error;
  const className = constructor ? nameOfClass(constructor) : "";
  const names = Object.hasOwn(error, "name") ? [name, className] : [className, name];
  return names
    .filter((it) => typeof it === "string")
    .filter((it) => !NATIVE.test(it) || (OURS.has(it) && error instanceof errors.StandardError))
    .map(baseName);
}
