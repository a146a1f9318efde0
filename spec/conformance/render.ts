// A program as one line of Ruby, for runtime.rb.
import type { Block, Call, Program, Scalar, Term } from "./program";
import { ANSWERS, COMPARATORS, FIXTURES } from "./vocabulary";

function renderScalar(value: Scalar): string {
  if (value === null) return "nil";
  if (typeof value === "symbol") return `:${renderScalar(value.description!)}`;
  if (typeof value === "string") return JSON.stringify(value).replaceAll("#", "\\#");
  if (Number.isNaN(value)) return "Float::NAN";
  return String(value).replace("Infinity", "Float::INFINITY");
}

const renderFloat = (value: number) =>
  Object.is(value, -0) ? "-0.0" : renderScalar(value).replace(/^-?\d+$/, "$&.0");

const list = (terms: Term[]) => terms.map(renderTerm).join(", ");

function renderTerm(term: Term): string {
  switch (term.kind) {
    case "scalar":
      return term.exact ? `float(${renderFloat(term.value as number)})` : renderScalar(term.value);
    case "fixture":
      return FIXTURES[term.name][0];
    case "Array":
      return `[${list(term.items)}]`;
    case "Set":
      return `Set[${list(term.items)}]`;
    case "Hash":
      return `Hash[${list(term.items)}]`;
    case "..":
    case "...":
      return `Range.new(${list(term.items)}${term.kind === "..." ? ", true" : ""})`;
    case "source": {
      const kind = ["each", "iterator"].includes(term.style) ? "object" : "enumerator";
      return `source(:${kind}, [${list(term.items)}], ${term.sized}, ${term.loud}, ${term.fails})`;
    }
    case "call":
      return renderCall(`(${renderTerm(term.receiver)})`, term.call);
  }
}

const ACTIONS = {
  break: "break :broke",
  raise: 'raise "boom"',
  stop: "raise StopIteration, 'halt'",
};

function renderBlock({ parameters, answer, effect, strict }: Block): string {
  const body = COMPARATORS.includes(answer) ? [] : [`enter(${parameters})`];
  if (parameters === "*a") body.push("a, b = *a");
  else if (parameters.length < 2) body.push(parameters ? "b = nil" : "a = b = nil");
  if (effect) {
    const { action, turn } = effect;
    const code = typeof action === "string" ? ACTIONS[action] : renderCall("r", action);
    body.push(`${code} if n == ${turn}`);
  }
  const code = [...body, ANSWERS[answer][0]].join("; ");
  return strict ? `&->(${parameters}) { ${code} }` : ` { |${parameters}| ${code} }`;
}

function renderCall(receiver: string, { name, args, keywords = {}, block }: Call): string {
  const all = args.map(renderTerm);
  for (const [key, value] of Object.entries(keywords)) all.push(`${key}: ${renderTerm(value)}`);
  // Written as a call, a setter would be parsed as an assignment, and `[].freeze` as a constant.
  const sent = /[\w\]]=$|^freeze$/.test(name);
  if (sent) all.unshift(`:${name}`);
  if (block?.strict) all.push(renderBlock(block));
  const code = `${receiver}.${sent ? "send" : name}(${all.join(", ")})`;
  const whole = block && !block.strict ? code + renderBlock(block) : code;
  return name === "pack" || name === "bytes" ? `bytes(${whole})` : whole;
}

export function render({ receiver, steps }: Program): string {
  const calls = steps.map((step) => `${step.advances ? "go" : "try"} { ${renderCall("x", step)} }`);
  return [`start(${renderTerm(receiver)})`, ...calls].join("; ");
}
