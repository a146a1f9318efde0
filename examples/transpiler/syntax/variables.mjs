// Variables, constants, attributes and elements: reading them, and every form of assignment.
import { DISCARD } from "../context.mjs";
import { mark } from "../layout.mjs";
import { fieldName, localName, quote } from "../names.mjs";
import { argumentsOf, N, nodesIn, typeOf } from "../tree.mjs";
import { assignCode, callCode, operation, senderFor } from "./calls.mjs";

/**
 * @import { Context, Expressions, Statements } from "../context.mjs"
 *
 * @typedef {object} Place Something that can be assigned.
 * @property {string[]} [setup] evaluates its receiver and index, once
 * @property {string} read
 * @property {string} [exists] a condition, where reading too early is an error
 * @property {string} [skipped] a condition, for `&.`
 * @property {(value: string) => string} write
 */

/** The outside world, which a translated program does not have. */
const OUTSIDE =
  /^(?:ARGF|DATA|Dir|ENV|Fiber|File|IO|Mutex|ObjectSpace|Process|Ractor|STDIN|Thread)$/;

/** @param {(string | undefined)[]} steps */
export function sequence(...steps) {
  const given = steps.filter(Boolean);
  return given.length > 1 ? `(${given.join(", ")})` : String(given[0]);
}

/** The module that `A::B` or `::B` looks in. @param {N.ConstantPathNode | N.ConstantPathTargetNode} node @param {Context} cx */
export const parentOf = (node, cx) =>
  node.parent ? cx.expression(node.parent) : `constant($scope, "Object")`;

/** @param {N.Node} node @param {Context} cx @returns {Place} */
function placeOf(node, cx) {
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
    const read = name === "$~" ? "$match" : `globalVariable(${quote(name)})`;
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

/** `a.b` or `a[b]`. @param {Extract<N.Node, { isSafeNavigation: unknown }>} node @param {Context} cx @returns {Place} */
function attributeOf(node, cx) {
  const writer = "writeName" in node ? node.writeName : "name" in node ? node.name : "[]=";
  const reader = writer.slice(0, -1);
  /** @type {string[]} */
  const setup = [];
  /** One target of many must not see what the others are assigned. @param {N.Node | null} part */
  const once = (part) => {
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
    read: callCode(sender, receiver, reader, index.join(", "), "", cx),
    write: (value) => assignCode(sender, receiver, writer, [...index, value].join(", ")),
  };
}

/** @param {N.Node} target @param {string} value @param {Context} cx */
export function assignTo(target, value, cx) {
  const { setup = [], write } = targetOf(target, cx);
  return sequence(...setup, write(value));
}

/** A place, or a list of them as in `a, (b, *c) = …`. @param {N.Node} node @param {Context} cx @returns {Omit<Place, "read">} */
function targetOf(node, cx) {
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

/** `=`, `||=`, `&&=` or `+=` and its like. @param {N.Node & { value: N.Node }} node @param {Context} cx */
function assignment(node, cx) {
  const { setup = [], read, exists, skipped, write } = placeOf(node, cx);
  const value = cx.expression(node.value);
  const logic = /(And|Or)WriteNode$/.exec(typeOf(node))?.[1];
  let code;
  if ("binaryOperator" in node) {
    code = write(operation(read, node.binaryOperator, value));
  } else if (logic) {
    const old = cx.temporary();
    const isSet = `truthy(${old} = ${read})`;
    code =
      logic === "And"
        ? `${isSet} ? ${write(value)} : ${old}`
        : `${exists ? `${exists} && ` : ""}${isSet} ? ${old} : ${write(value)}`;
  } else code = write(value);
  return sequence(...setup, skipped ? `${skipped} ? null : ${code}` : code);
}

/** @param {N.Node} node @param {Context} cx */
const reading = (node, cx) => placeOf(node, cx).read;

/** What `defined?` answers. @param {N.Node} node @param {Context} cx */
function definedness(node, cx) {
  /** @param {string | undefined} condition @param {string} answer */
  const when = (condition, answer) => `${condition} ? "${answer}" : null`;
  if (node instanceof N.LocalVariableReadNode) return `"local-variable"`;
  if (node instanceof N.YieldNode) return when(cx.method ? "$block" : "false", "yield");
  if (node instanceof N.InstanceVariableReadNode) {
    return when(
      `send(this, "instance_variable_defined?", [${quote(node.name)}])`,
      "instance-variable",
    );
  }
  if (node instanceof N.ClassVariableReadNode)
    return when(placeOf(node, cx).exists, "class variable");
  if (node instanceof N.ConstantReadNode || node instanceof N.ConstantPathNode) {
    return when(`defined(() => ${cx.expression(node)})`, "constant");
  }
  if (node instanceof N.CallNode && !node.arguments_ && !node.block) {
    const receiver = node.receiver ? cx.expression(node.receiver) : "this";
    const answers = `send(${receiver}, "respond_to?", [${quote(node.name)}, ${!node.receiver}])`;
    return when(`defined(() => ${answers}, true)`, "method");
  }
  return cx.refuse(node, "defined? of this expression");
}

const WRITES = /^(?:\w+Variable|Constant|ConstantPath|Call|Index)(?:And|Or|Operator)?WriteNode$/;

/** @type {Expressions} */
export const expressions = {
  ...Object.fromEntries(
    Object.keys(N).flatMap((type) => (WRITES.test(type) ? [[type, assignment]] : [])),
  ),
  LocalVariableReadNode: reading,
  InstanceVariableReadNode: reading,
  ClassVariableReadNode: reading,
  GlobalVariableReadNode: reading,
  ConstantReadNode: reading,
  ConstantPathNode: (node, cx) => `constantIn(${parentOf(node, cx)}, ${quote(String(node.name))})`,
  ItLocalVariableReadNode: () => "$it",
  NumberedReferenceReadNode: (node) => `backReference($match, ${node.number})`,
  BackReferenceReadNode: (node) => `backReference($match, ${quote(node.name)})`,
  DefinedNode: (node, cx) => definedness(node.value, cx),
  ShareableConstantNode: (node, cx) => cx.expression(node.write),

  MultiWriteNode(node, cx) {
    const value = cx.temporary();
    return sequence(assignTo(node, `${value} = ${cx.expression(node.value)}`, cx), value);
  },
};

/** A `case` or a `begin` assigns in each of its branches, where it would need a function otherwise.
 * @type {Statements["LocalVariableWriteNode"] & Statements["InstanceVariableWriteNode"]} */
const assignInBranches = (
  /** @type {N.LocalVariableWriteNode | N.InstanceVariableWriteNode} */ node,
  cx,
  sink,
) => {
  const hasBranches = /^(?:If|Unless|Case|CaseMatch|Begin|While|Until|Or|And)Node$/.test(
    typeOf(node.value),
  );
  const ensures = nodesIn(node).some((inner) => inner instanceof N.EnsureNode);
  if (!hasBranches || ensures) return sink(assignment(node, cx));
  const { read, write } = placeOf(node, cx);
  const code = cx.statement(node.value, (value) => `${write(value)};`);
  return sink === DISCARD ? code : `${code}\n${sink(read)}`;
};

/** @type {Statements} */
export const statements = {
  LocalVariableWriteNode: assignInBranches,
  InstanceVariableWriteNode: assignInBranches,
  MultiWriteNode: (node, cx, sink) =>
    sink(sink === DISCARD ? assignTo(node, cx.expression(node.value), cx) : cx.expression(node)),
};
