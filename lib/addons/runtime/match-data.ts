import type { RubyArray } from "../../array/ruby-array";
import { IndexError } from "../../core/errors/errors";
import { nameClasses } from "../../core/objects/class-names";
import { METHODS } from "../../core/objects/kinds";
import { alias, include } from "../../core/objects/modules";
import { sym } from "../../core/objects/names";
import { keywords, toLong } from "../../core/protocols/coercion";
import { equals } from "../../core/protocols/equality";
import { inspect, toS } from "../../core/protocols/inspect";
import { isNil, truthy } from "../../core/protocols/truth";
import { MethodTable } from "../../dispatch/method-table";
import { ANY } from "../../dispatch/tables/objects";
import { links } from "../../enumerable/links";
import { Range } from "../../range/range";
import {
  captureAt,
  capturesOf,
  endOf,
  firstMatch,
  type Match,
  type TextPattern,
} from "../scalars/text/patterns";
import { indexAt } from "../scalars/text/positions";
import { dispatch } from "./dispatch";
import { putHidden } from "./holders";

/** Ruby's MatchData. Generated code reaches it only through `send`. */
export class MatchData {
  constructor(
    private readonly match: Match,
    private readonly pattern: TextPattern,
  ) {}

  get(group: unknown, length?: unknown): unknown {
    if (length === undefined && !(group instanceof Range)) return captureAt(this.match, group);
    return dispatch(this.toA(), "[]", isNil(length) ? [group] : [group, length]);
  }

  valuesAt(...groups: unknown[]): unknown {
    const part = (group: unknown) =>
      group instanceof Range ? [...this.toA().valuesAt(group)] : [this.get(group)];
    return links.array(groups.flatMap(part));
  }

  toA(): RubyArray<string | null> {
    return links.array([this.match[0], ...capturesOf(this.match)]);
  }

  captures(): unknown {
    return links.array(capturesOf(this.match));
  }

  size(): number {
    return capturesOf(this.match).length + 1;
  }

  names(): RubyArray<string> {
    return links.array(Object.keys(this.match.groups ?? {}));
  }

  namedCaptures(options?: unknown): unknown {
    const toKey = truthy(keywords(options, "symbolize_names").symbolize_names) ? sym : String;
    return this.names().toH((name) => [toKey(name), this.get(name)]);
  }

  deconstructKeys(): unknown {
    return this.namedCaptures({ symbolize_names: true });
  }

  preMatch(): string {
    return this.match.input.slice(0, this.match.index);
  }

  postMatch(): string {
    return this.match.input.slice(endOf(this.match));
  }

  string(): string {
    return this.match.input;
  }

  regexp(): RegExp {
    return typeof this.pattern === "string"
      ? new RegExp(literalSource(this.pattern))
      : this.pattern;
  }

  offset(group: unknown): RubyArray<number | null> {
    const span = this.span(group)?.map((offset) => indexAt(this.match.input, offset));
    return links.array<number | null>(span ?? [null, null]);
  }

  begin(group: unknown): number | null {
    return this.offset(group).first();
  }

  end(group: unknown): number | null {
    return this.offset(group).last();
  }

  equals(other: unknown): boolean {
    const state = ({ match, pattern }: MatchData) => [match.input, match.index, pattern];
    return other instanceof MatchData && equals(state(this), state(other));
  }

  toS(): string {
    return this.match[0];
  }

  inspect(): string {
    if (typeof this.pattern === "string") return `#<MatchData: ${this.pattern}>`;
    const names = this.match.names ?? [...this.names()];
    const groups = capturesOf(this.match).map(
      (text, i) => ` ${names[i] ?? i + 1}:${inspect(text)}`,
    );
    return `#<MatchData ${inspect(this.match[0])}${groups.join("")}>`;
  }

  private span(group: unknown): [number, number] | undefined {
    const isName = typeof group === "string" || typeof group === "symbol";
    const number = isName ? 1 : toLong(group);
    if (number === 0) return [this.match.index, endOf(this.match)];
    if (isName) captureAt(this.match, group);
    else if (number < 0 || number >= this.size())
      throw new IndexError(`index ${number} out of matches`);
    const indices = this.match.indices ?? this.recorded();
    if (isName) return indices.groups![toS(group)];
    const numbered =
      indices.groups && !this.match.names ? Object.values(indices.groups) : indices.slice(1);
    return numbered[number - 1];
  }

  /** Recording where the groups lie slows every match, so the pattern is run again when asked. */
  private recorded(): RegExpIndicesArray {
    const pattern = this.regexp();
    const recording = new (pattern.constructor as RegExpConstructor)(
      pattern,
      pattern.flags.replace(/^d?/, "d"),
    );
    return firstMatch(this.match.input, recording, this.match.index)!.indices!;
  }
}

/** The source of a RegExp that matches just this text. */
export const literalSource = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

alias(MatchData, { deconstruct: "captures", length: "size" });
include(MatchData);
nameClasses({ MatchData });

const MATCH_DATA = new MethodTable(
  [
    {
      arity: 0,
      methods:
        "captures deconstruct inspect length names post_match pre_match regexp size string to_a to_s",
    },
    { arity: [0, 1], methods: "named_captures" },
    { arity: [0, Infinity], methods: "values_at" },
    { arity: 1, methods: "== begin deconstruct_keys end offset" },
    { arity: [1, 2], methods: "[]" },
  ],
  [ANY],
);

putHidden(MatchData.prototype, METHODS, MATCH_DATA);
