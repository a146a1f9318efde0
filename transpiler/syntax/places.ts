// What can be assigned: variables, constants, attributes and elements.
import { sequence } from "../code";
import type { Context } from "../context";
import { mark } from "../layout";
import { fieldName, localName, quote } from "../names";
import { argumentsOf, N, typeOf } from "../tree";
import { assignCode, callCode, senderFor } from "./sending";

interface Place {
  /** Evaluates its receiver and index, once. */
  setup?: string[];
  read: string;
  /** A condition, where reading too early is an error. */
  exists?: string;
  /** A condition, for `&.`. */
  skipped?: string;
  write(value: string): string;
}

/** The outside world, which a translated program does not have. */
const OUTSIDE =
  /^(?:ARGF|DATA|Dir|ENV|Fiber|File|IO|Mutex|ObjectSpace|Process|Ractor|STDIN|Thread)$/;

/** The module that `A::B` or `::B` looks in. */
export const parentOf = (node: N.ConstantPathNode | N.ConstantPathTargetNode, cx: Context) =>
  node.parent ? cx.expression(node.parent) : `constant($scope, "Object")`;

export function placeOf(node: N.Node, cx: Context): Place {
  const type = typeOf(node);
  if ("receiver" in node && "isSafeNavigation" in node) return attributeOf(node, cx);
  if (node instanceof N.ConstantPathNode || node instanceof N.ConstantPathTargetNode) {
    const [owner, name] = [cx.temporary(), quote(String(node.name))];
    return {
      setup: [`${owner} = ${parentOf(node, cx)}`],
      read: `constantIn(${owner}, ${name})`,
      exists: `defined(() => constantIn(${owner}, ${name}))`,
      write: (value) => `setConstant(${owner}, ${name}, ${value})`,
    };
  }
  if ("target" in node) return placeOf(node.target, cx);

  const name = "name" in node ? String(node.name) : cx.refuse(node, "this assignment");
  if (type.startsWith("Local") || node instanceof N.RequiredParameterNode) {
    if (name === cx.generator?.yielder) cx.generator.failed = true;
    return { read: localName(name), write: (value) => `${localName(name)} = ${value}` };
  }
  if (type.startsWith("Instance")) {
    return {
      read: cx.inInstance ? `this${fieldName(name)} ?? null` : `ivar(this, ${quote(name)})`,
      write: (value) => `unfrozen(this)${fieldName(name)} = ${value}`,
    };
  }
  if (type.startsWith("Global")) {
    const read = name === "$~" ? "lastMatch()" : `globalVariable(${quote(name)})`;
    return { read, write: (value) => `setGlobalVariable(${quote(name)}, ${value})` };
  }
  const isConstant = type.startsWith("Constant");
  if (OUTSIDE.test(name) && !cx.program.defined.has(name)) cx.refuse(node, name);
  const reader = isConstant ? "constant" : "classVariable";
  const read = `${mark(node.location)}${reader}($scope, ${quote(name)})`;
  const writer = isConstant ? "setConstant($scope.module" : "setClassVariable($scope";
  return {
    read,
    exists: `defined(() => ${read})`,
    write: (value) => `${writer}, ${quote(name)}, ${value})`,
  };
}

/** `a.b` or `a[b]`. */
function attributeOf(node: Extract<N.Node, { isSafeNavigation: unknown }>, cx: Context): Place {
  const writer = "writeName" in node ? node.writeName : "name" in node ? node.name : "[]=";
  const reader = writer.slice(0, -1);
  const setup: string[] = [];
  /** One target of many must not see what the others are assigned. */
  const once = (part: N.Node | null) => {
    const isSplat = part instanceof N.SplatNode;
    const code = isSplat ? `[${cx.expression(part)}]` : cx.expression(part);
    const isVariable = part instanceof N.LocalVariableReadNode && "value" in node;
    if (!part || isVariable || /^(?:Self|Symbol|Integer|String)Node$/.test(typeOf(part)))
      return code;
    const name = cx.temporary();
    setup.push(`${name} = ${code}`);
    return isSplat ? `...${name}` : name;
  };
  const receiver = once(node.receiver);
  const index = ("arguments_" in node ? argumentsOf(node) : []).map(once);
  const sender = senderFor(node.receiver, writer, cx);
  return {
    setup,
    skipped: node.isSafeNavigation() ? `${receiver} === null` : undefined,
    read: callCode(sender, receiver, reader, index.join(", ")),
    write: (value) => assignCode(sender, receiver, writer, [...index, value].join(", ")),
  };
}

export function assignTo(target: N.Node, value: string, cx: Context) {
  const { setup = [], write } = targetOf(target, cx);
  return sequence(...setup, write(value));
}

/** A place, or a list of them as in `a, (b, *c) = …`. */
function targetOf(node: N.Node, cx: Context): Omit<Place, "read"> {
  if (!(node instanceof N.MultiWriteNode || node instanceof N.MultiTargetNode)) {
    return placeOf(node, cx);
  }
  const { lefts, rest, rights } = node;
  const nodes = [
    ...lefts,
    ...(rest ? [rest instanceof N.SplatNode ? rest.expression : null] : []),
    ...rights,
  ];
  const targets = nodes.map((target) => target && targetOf(target, cx));
  const shape = rest ? `${lefts.length}, ${rights.length}` : lefts.length;
  return {
    setup: targets.flatMap((target) => target?.setup ?? []),
    write(value) {
      const parts = `destructure(${value}, ${shape})`;
      if (
        nodes.every(
          (target) =>
            target instanceof N.LocalVariableTargetNode ||
            target instanceof N.RequiredParameterNode,
        )
      ) {
        return `[${nodes.map(({ name }) => localName(name)).join(", ")}] = ${parts}`;
      }
      const kept = cx.temporary();
      return sequence(
        `${kept} = ${parts}`,
        ...targets.map((target, at) => target?.write(`${kept}[${at}]`)),
      );
    },
  };
}
