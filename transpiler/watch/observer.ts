import type { Context } from "../context";
import type { Call, Observer } from "../observer";
import { argumentsOf, N } from "../tree";
import { Outline, type Owner } from "./outline";

const json = JSON.stringify;

/** The variable that holds a body's `Frame`. A block sees those of the bodies around it. */
function frameName(owner: Owner): string {
  const isBlock = owner instanceof N.BlockNode || owner instanceof N.LambdaNode;
  return isBlock ? `$frame${owner.location.startOffset}` : "$frame";
}

/** The arguments again, from the list `$args`. An operator's one operand stays one expression. */
function passedOn(node: Call, args: string): string {
  const [first, ...others] = node instanceof N.CallNode ? argumentsOf(node) : [];
  const spreads = [N.SplatNode, N.KeywordHashNode, N.ForwardingArgumentsNode];
  const isOne = others.length === 0 && !spreads.some((type) => first instanceof type);
  return args && (isOne ? "$args[0]" : "...$args");
}

/** The names of a body's own variables. A generator has no variable for its Yielder. */
function namesIn(owner: Owner, cx: Context): string[] {
  const hasIt = "parameters" in owner && owner.parameters instanceof N.ItParametersNode;
  const yielder = cx.frame === cx.generator?.frame ? cx.generator.yielder : undefined;
  return [...(hasIt ? ["it"] : []), ...owner.locals.filter((name) => name !== yielder)];
}

/** Makes the translation of `source` report to a `Watcher`, which it knows as `$watch`. */
export function watching(source: string): Observer {
  const outline = new Outline(source);
  const frameAt = (node: N.Node, cx: Context) => {
    outline.enter(cx.home!);
    const owner = outline.ownerOf(node);
    return owner && frameName(owner);
  };

  return {
    statement(node, cx) {
      const frame = frameAt(node, cx);
      const site = frame && outline.lineSite(node);
      return site ? `$watch.line(${frame}, ${json(site)})` : "";
    },

    loop(node, goesOn, write, cx) {
      const frame = frameAt(node, cx);
      if (!frame) return write(goesOn);
      const site = outline.loopSite(node, cx.frame === cx.generator?.frame);
      const loop = cx.temporary();
      const code = write(`${loop}.tested((${loop}.testing(), ${goesOn}))`);
      return `${loop} = $watch.loop(${frame}, ${json(site)});\ntry {\n${code}\n} finally {\n${loop}.left();\n}`;
    },

    call(node, parts, write, cx) {
      const frame = frameAt(node, cx);
      if (!frame) return write(parts);
      const { receiver, args, block } = parts;
      const send = write({
        receiver: "$self",
        args: passedOn(node, args),
        block: block && "$given",
      });
      const given = `${receiver}, [${args}], ${block || "null"}`;
      return `$watch.call(${frame}, ${json(outline.callSite(node))}, ${given}, ($self, $args, $given) => ${send})`;
    },

    body(node, code, cx) {
      const outer = frameAt(node, cx);
      const isInner = node !== cx.home;
      if (isInner && !outer) return code;
      if (node instanceof N.ForNode)
        return `$watch.enter(${outer}, ${json(outline.headOf(node))});\n${code}`;

      const names = namesIn(node, cx);
      const site = outline.bodySite(node, names);
      const name = frameName(node);
      const values = names.map((variable) => cx.variables.get(variable)).join(", ");
      const frame = `const ${name} = { site: ${json(site)}, outer: ${isInner ? outer : "null"}, self: this, scope: $scope, values: () => [${values}] };`;
      if (!(node instanceof N.DefNode))
        return `${frame}\n$watch.enter(${name}, ${name}.site.head);\n${code}`;

      // Unlike other bodies, a method's is a whole function, so it can move into another.
      const { block } = node.parameters ?? {};
      const named = block instanceof N.BlockParameterNode && block.name;
      const rebind = named ? `${cx.variables.get(named)} = $block;\n` : "";
      return `${frame}\nreturn $watch.method(${name}, $block, ($block) => {\n${rebind}${code}\n});`;
    },
  };
}
