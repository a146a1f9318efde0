// JavaScript can pause a generator but not a callback. So the block of `Enumerator.new` becomes a
// generator wherever it only yields from its own loops, and `next` then runs no further than in Ruby.
import { DISCARD, RETURN, type Context, type Sink } from "../context";
import { localName, quote } from "../names";
import { argumentsOf, isConstant, N, nodesIn, typeOf } from "../tree";
import { Parameters } from "./parameters";

/** These ignore their block's value and answer their receiver, so a `for` can stand for them. */
const ITERATORS =
  /^(?:each(?:_char|_cons|_index|_key|_line|_pair|_slice|_value|_with_index)?|reverse_each|times|upto|downto|step)$/;

const EFFECTS =
  /^(?:p|pp|print|printf|puts|<<|\w*\[?\]?=|\w+!|push|append|pop|shift|unshift|delete(?:_at)?|clear|concat|next)$/;

/**
 * Notes a source that stays a callback. `next` has to run it to its end at once, which nobody can
 * tell unless it has effects. If it has, the program runs with `Enumerator.strict`.
 */
export function noteCallback(node: N.Node, cx: Context, yielder?: string) {
  const locals = new Set(
    nodesIn(node).flatMap((inner) => ("locals" in inner ? inner.locals.map(String) : [])),
  );
  cx.program.strict ||= nodesIn(node).some((inner) => {
    if (inner instanceof N.CallNode)
      return EFFECTS.test(inner.name) && !isLocal(inner.receiver, yielder);
    if (!/(?:Write|Target)Node$/.test(typeOf(inner)) || "lefts" in inner) return false;
    return !("depth" in inner && locals.has(inner.name));
  });
}

const isLocal = (node: N.Node | null, name: string | undefined) =>
  node instanceof N.LocalVariableReadNode && node.name === name;

function generatorOf(block: N.BlockNode, yielder: string, outer: Context) {
  const generator = { yielder, frame: {}, failed: false };
  const body = outer
    .with({ generator, frame: generator.frame })
    .scope(block, [localName(yielder)], (cx) =>
      cx.exitable(block, ["next"], RETURN, (inner) => inner.body(block, RETURN)),
    );
  if (generator.failed) return undefined;
  const code = `function* () {\n${body}\n}`;
  if (!outer.program.readsMatch) return `${code}.bind(this)`;
  const steps = `withMatch(${code}.call(this)${outer.keepsMatch ? ", $match" : ""})`;
  return `function* () {\nreturn yield* ${steps};\n}.bind(this)`;
}

/** The block of `Enumerator.new` as a generator function, if it can be one. */
export function generatorFor({ receiver, name, block }: N.CallNode, cx: Context) {
  if (!isConstant(receiver, "Enumerator") || name !== "new" || !(block instanceof N.BlockNode))
    return undefined;
  const { named, names, areRequired } = new Parameters(block.parameters);
  const [first] = named.keys();
  const yielder = first instanceof N.RequiredParameterNode ? first.name : undefined;
  const code =
    yielder && areRequired && names.length === 1
      ? cx.attempt(block, "generator", () => generatorOf(block, yielder, cx))
      : undefined;
  if (!code) noteCallback(block, cx, yielder);
  return code;
}

/** `y.yield(a)`. Any other use of the yielder fails the attempt. */
export function yielded(node: N.CallNode, cx: Context) {
  const { generator } = cx;
  if (
    cx.frame !== generator?.frame ||
    node.name !== "yield" ||
    !isLocal(node.receiver, generator.yielder)
  )
    return undefined;
  return `(yield values(${cx.list(argumentsOf(node))})) ?? null`;
}

/** The operands of `y << a << b`. */
function pushed(node: N.Node | null, yielder: string): N.Node[] | undefined {
  if (isLocal(node, yielder)) return [];
  if (!(node instanceof N.CallNode) || node.name !== "<<" || node.callOperatorLoc) return undefined;
  return pushed(node.receiver, yielder)?.concat(argumentsOf(node));
}

/** A call that is a statement of a generator, if it yields. */
export function inGenerator(node: N.CallNode, outer: Context, result: Sink) {
  if (outer.frame !== outer.generator?.frame) return undefined;
  const { yielder } = outer.generator;
  const items = pushed(node, yielder)?.map((item) => `yield ${outer.expression(item)};\n`);
  if (items) return items.join("") + result("null");

  const { block, name, receiver } = node;
  if (!(block instanceof N.BlockNode) || !nodesIn(block).some((inner) => isLocal(inner, yielder)))
    return undefined;
  const parameters = new Parameters(block.parameters);
  const isLoop = !receiver && name === "loop";
  const takesItem =
    !parameters.hasComma && (name !== "each_with_index" || parameters.names.length > 1);
  if (!isLoop && !(ITERATORS.test(name) && takesItem && !node.isSafeNavigation())) return undefined;
  if (block.locals.includes(yielder)) return undefined;

  return outer.exitable(node, ["break"], result, (cx, sink) => {
    const body = cx.scope(block, isLoop ? [] : parameters.names, (scope) =>
      scope.exitable(
        block,
        ["next"],
        DISCARD,
        (inner, end) => parameters.prologue(inner) + inner.body(block, end),
      ),
    );
    if (isLoop)
      return `try {\nwhile (true) {\n${body}\n}\n} catch ($error) {\n${sink("stopResult($error)")}\n}`;
    const source = cx.temporary();
    const steps = `steps(${source}, ${quote(name)}, [${cx.list(argumentsOf(node))}])`;
    const loop = `for (const $args of ${steps}) {\n${parameters.bind(false)}${body}\n}`;
    return `${source} = ${receiver ? cx.expression(receiver) : "this"};\n${loop}\n${sink === DISCARD ? "" : sink(source)}`;
  });
}
