import type { Fn } from "../../core/objects/kinds";
import { runSource } from "../../enumerable/iteration/doors";
import { isGeneratorFunction, walkSource, type Walk } from "../../enumerable/iteration/source";

// A method from `defineMethod` is a hidden property under a Symbol that stands for its name. So
// JavaScript's prototype chain is its inheritance, and no name can clash with one of JavaScript's.

export type Arguments = readonly unknown[];

const keys = new Map<string, symbol>();

/** The key of a name, if any class has defined it. */
export const knownKey = (name: string): symbol | undefined => keys.get(name);

export function keyFor(name: string): symbol {
  if (!keys.has(name)) keys.set(name, Symbol(name));
  return keys.get(name)!;
}

export function definitionAt(holder: unknown, key: symbol | undefined): Definition | undefined {
  return key === undefined ? key : (holder as Record<symbol, Definition | undefined>)[key];
}

export class Definition {
  readonly isGenerator: boolean;

  constructor(
    readonly name: string,
    readonly body: Fn,
    readonly blockFirst: boolean,
    readonly isPrivate: boolean,
  ) {
    this.isGenerator = isGeneratorFunction(body);
  }

  call(receiver: unknown, args: Arguments, block: Fn | undefined): unknown {
    if (!this.isGenerator) return this.enter(receiver, args, block) ?? null;
    const source = walkSource(() => this.enter(receiver, args, undefined) as Walk);
    return runSource(receiver, { name: this.name, args, byName: true }, block, source);
  }

  /** Calls the function itself. The usual calls are spelled out, to spare a list of arguments. */
  enter(receiver: unknown, args: Arguments, block: Fn | undefined): unknown {
    const { body } = this;
    if (this.blockFirst) {
      const given = block ?? null;
      if (args.length === 0) return body.call(receiver, given);
      if (args.length === 1) return body.call(receiver, given, args[0] ?? null);
      if (args.length === 2) return body.call(receiver, given, args[0] ?? null, args[1] ?? null);
    } else if (block === undefined) {
      if (args.length === 0) return body.call(receiver);
      if (args.length === 1) return body.call(receiver, args[0] ?? null);
      if (args.length === 2) return body.call(receiver, args[0] ?? null, args[1] ?? null);
    }
    const list: unknown[] = this.blockFirst ? [block ?? null] : [];
    for (let i = 0; i < args.length; i++) list.push(args[i] ?? null);
    if (block && !this.blockFirst) list.push(block);
    return body.apply(receiver, list);
  }
}
