import fc from "fast-check";
import { Enumerator } from "ruby-enumerable";
import { Calls } from "./calls";
import { Execution } from "./execution";
import { scalar, type Block, type Call, type Program, type Term } from "./program";

/** The calls after which a program stays with the same value. */
const ASIDES = /^(?:next|peek|feed|rewind|size|inspect|to_s$)/;
const MAX_STEPS = 9;

/** Each call is chosen for the value that the library has just answered, so chains are well typed. */
function grow(calls: Calls): Program {
  const execution = new Execution(calls.receiver());
  const { program } = execution;
  calls.remember(program.receiver);
  for (
    let tries = 0;
    execution.started && tries < 30 && program.steps.length < MAX_STEPS;
    tries++
  ) {
    const call = calls.call(execution.current, execution.receiver);
    const advances = !ASIDES.test(call.name) && calls.chance(80);
    if (!execution.offer({ ...call, advances })) continue;
    const { current } = execution;
    const odds =
      current instanceof Enumerator ? 93 : current && typeof current === "object" ? 35 : 5;
    if (!calls.chance(odds)) break;
  }
  return program;
}

function* without<T>(items: T[], size = 1): Generator<T[]> {
  for (let i = 0; i < items.length; i += size)
    yield [...items.slice(0, i), ...items.slice(i + size)];
}

function* withSimpler<T>(items: T[], simplify: (item: T) => Iterable<T>): Generator<T[]> {
  for (const [i, item] of items.entries()) {
    for (const simpler of simplify(item)) yield items.with(i, simpler);
  }
}

function* simplerTerms(term: Term): Generator<Term> {
  if (term.kind !== "scalar" || term.value !== 1) yield scalar(1);
  if (term.kind === "call") {
    yield term.receiver;
    for (const receiver of simplerTerms(term.receiver)) yield { ...term, receiver };
    for (const call of simplerCalls(term.call)) yield { ...term, call };
  }
  if (!("items" in term)) return;
  if (term.kind === "source") {
    for (const flag of ["sized", "loud", "fails"] as const)
      if (term[flag]) yield { ...term, [flag]: false };
  }
  const { length } = term.items;
  if (!term.kind.startsWith("..")) {
    if (length > 8)
      for (const items of without(term.items, (length >> 3) * 2)) yield { ...term, items };
    for (const items of without(term.items, term.kind === "Hash" ? 2 : 1)) yield { ...term, items };
  }
  if (length > 8) return;
  for (const items of withSimpler(term.items, simplerTerms)) {
    const intact = term.kind !== "source" || items.every(({ kind }) => kind === "Array");
    if (intact) yield { ...term, items };
  }
}

function* simplerBlocks(block: Block): Generator<Block | undefined> {
  yield undefined;
  if (block.strict) yield { ...block, strict: false };
  if (block.effect) yield { ...block, effect: undefined };
  if (block.answer.endsWith("ending")) return;
  if (block.parameters !== "a") yield { ...block, parameters: "a" };
  if (block.answer !== "first") yield { ...block, answer: "first" };
}

function* simplerCalls<C extends Call>(call: C): Generator<C> {
  for (const args of without(call.args)) yield { ...call, args };
  if (call.block) for (const block of simplerBlocks(call.block)) yield { ...call, block };
  for (const args of withSimpler(call.args, simplerTerms)) yield { ...call, args };
}

function* simplerPrograms({ receiver, steps }: Program): Generator<Program> {
  for (let length = 1; length < steps.length; length++)
    yield { receiver, steps: steps.slice(0, length) };
  for (const fewer of without(steps)) yield { receiver, steps: fewer };
  for (const simpler of simplerTerms(receiver)) yield { receiver: simpler, steps };
  for (const simpler of withSimpler(steps, simplerCalls)) yield { receiver, steps: simpler };
}

class Programs extends fc.Arbitrary<Program> {
  generate(random: fc.Random): fc.Value<Program> {
    return new fc.Value(grow(new Calls(random)), undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is Program {
    return true;
  }

  shrink(program: Program): fc.Stream<fc.Value<Program>> {
    return fc.stream(simplerPrograms(program)).map((simpler) => new fc.Value(simpler, undefined));
  }
}

export const programs = new Programs();
