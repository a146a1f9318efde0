// Keeps programs finite. A block runs out of fuel, but nothing stops a blockless loop in Ruby.
import { isNumeric } from "../../lib/core/numbers/numeric";
import { Enumerator, Range } from "ruby-enumerable";
import { contains, type Call, type Term } from "./program";
import { TO_ENUM } from "./symptoms";

const names = (text: string) => new Set(text.split(/\s+/));

/** The methods that end on an endless receiver: they take few elements, or none yet. */
const FRUGAL =
  names(`first take next peek next_values peek_values feed rewind size inspect to_s lazy
  eager dup clone freeze frozen? tap == eql? equal? != begin end exclude_end? cover? overlap? === step %
  + chain nil? itself is_a? kind_of? ! <=> hash`);
/** These call their block for each element or group, and without one answer an Enumerator. */
const STEADY =
  names(`each each_entry each_with_index with_index each_with_object with_object each_slice
  each_cons map collect flat_map collect_concat select filter find_all reject filter_map find detect
  take_while bsearch group_by partition`);
const FROM_THE_ENDS = names("min max minmax count last to_a entries to_set");
const READS_ARGUMENTS =
  names(`zip chain + product new merge subtract replace & | - ^ union difference
  intersection intersect? disjoint? inject reduce sum`);

const isHuge = (value: unknown) =>
  typeof value === "bigint" || (isNumeric(value) && !(Math.abs(Number(value)) < 300));

function isVastRange(begin: unknown, end: unknown): boolean {
  return [begin, end].some((limit) => limit === null || isHuge(limit));
}

const isStringRange = (range: Range) => ["string", "symbol"].includes(typeof range.begin());

function isVastTerm(term: Term): boolean {
  if (term.kind !== ".." && term.kind !== "...") return false;
  const [begin, end] = term.items.map((item) => (item.kind === "scalar" ? item.value : 0));
  return isVastRange(begin, end);
}

const holds = (call: Call, test: (value: unknown) => boolean) =>
  [...call.args, ...Object.values(call.keywords ?? {})].some(
    (arg) => arg.kind === "scalar" && test(arg.value),
  );

/** Whether the call, given no block, may answer an Enumerator that is endless or nearly so. */
export function opensVastness(receiver: unknown, call: Call): boolean {
  const { name, args } = call;
  if (name === "cycle") return args.length === 0 || holds(call, (value) => value === null);
  if (TO_ENUM.test(name)) return holds(call, (v) => v === Symbol.for("cycle"));
  if (/^(?:times|upto|downto)$/.test(name)) return isHuge(receiver) || holds(call, isHuge);
  return /^(?:step|%|produce)$/.test(name);
}

export function isVast(value: unknown): boolean {
  if (value instanceof Range) return isVastRange(value.begin(), value.end());
  if (!(value instanceof Enumerator.ArithmeticSequence)) return false;
  const step = Number(value.step());
  return isVastRange(value.begin(), value.end()) || isHuge(step) || Math.abs(step) < 0.01;
}

/** Whether the call is sure to end soon. `length` is how much its receiver holds, roughly. */
export function isAffordable(
  receiver: unknown,
  vast: boolean,
  length: number,
  call: Call,
): boolean {
  const { name, args, block } = call;
  // On an endless source that claims the size 0, `each_slice` never completes a slice.
  if (TO_ENUM.test(name) && block && opensVastness(receiver, call)) return false;
  const long = args.some((arg) => "items" in arg && arg.items.length > 8);
  if (/combination|permutation|product/.test(name)) {
    const many = holds(call, (value) => typeof value === "number" && value > 4);
    if (length > 6 || long || many) return false;
  }
  const multiplies = holds(call, (operator) => operator === Symbol.for("*"));
  if (
    multiplies &&
    (length > 6 || length === 0) &&
    args.some((arg) => arg.kind !== "scalar" || typeof arg.value === "string")
  )
    return false;
  if (name === "**" || name === "<<") if (isHuge(receiver) || holds(call, isHuge)) return false;
  if (READS_ARGUMENTS.has(name) && args.some((arg) => contains(arg, isVastTerm))) return false;
  // A range of strings takes any step, and never gets anywhere with some.
  const idle = holds(
    call,
    (step) => step === "" || (isNumeric(step) && (Number(step) <= 0 || isHuge(step))),
  );
  if (receiver instanceof Range && /^(?:step|%)$/.test(name) && idle && isStringRange(receiver)) {
    return receiver.end() !== null && !holds(call, (step) => step === "");
  }
  if (!vast) return true;
  if (READS_ARGUMENTS.has(name) && name !== "+" && name !== "chain") return false;
  if (FRUGAL.has(name) || STEADY.has(name)) return true;
  if (!(receiver instanceof Range)) return name === "last";
  const [begin, end] = [receiver.begin(), receiver.end()];
  if (name === "include?" || name === "member?") return true;
  if (name === "reverse_each") return end === null || (begin === null && !!block);
  if (!FROM_THE_ENDS.has(name)) return false;
  if (name === "minmax" && block) return false;
  if (name === "count") return args.length === 0 && !block && (begin === null || end === null);
  return begin === null || end === null || (args.length === 0 && !block && /^m|last/.test(name));
}
