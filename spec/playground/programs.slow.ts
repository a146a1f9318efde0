import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Recording, Step } from "../../playground/src/steps/recording";
import { sceneAt } from "../../playground/src/steps/scene";
import { captionAt, entryAt } from "../../playground/src/steps/words";
import { rubyTranscript } from "../support/oracle";
import { recordRuby } from "./support/running";

const PROGRAMS = readFileSync(join(__dirname, "support/programs.rb"), "utf8").split("# ---\n");
const [WATCHED, UNWATCHED] = [recordRuby(PROGRAMS), recordRuby(PROGRAMS, false)];

/** What real Ruby has at the start of a line or a block. */
interface Event {
  kind: string;
  line: number;
  printed: string;
  variables: Record<string, string>;
}

const hex = (text: string) => Buffer.from(text).toString("hex");

/** The events that Ruby's TracePoint sees, and last of all the ending. */
function realEvents(code: string): Event[] {
  const transcript = rubyTranscript(`$exact_floats = true
    def self.fresh = binding
    events, printed = [], +""
    note = ->(kind, line, pairs) { events << [kind, line, printed, *pairs.flatten].map { it.to_s.unpack1("H*") }.join(",") }
    watcher = TracePoint.new(:line, :b_call) do |point|
      scope = point.binding if point.path == "student.rb"
      note.(point.event, point.lineno, scope.local_variables.map { [it, scope.local_variable_get(it).inspect] }) if scope
    end
    $stdout = Object.new.tap { |out| out.define_singleton_method(:write) { |*texts| printed << texts.join } }
    ending = begin
      watcher.enable { fresh.eval(["${hex(code)}"].pack("H*").force_encoding("UTF-8"), "student.rb", 1) }.inspect
    rescue StandardError => error
      "#{error.class}: #{error.message}"
    ensure
      $stdout = STDOUT
    end
    note.(:ending, 0, [[:text, ending]])
    events.join(" ")`);
  return (JSON.parse(transcript.slice("=> ".length)) as string).split(" ").map((event) => {
    const texts = event.split(",").map((part) => Buffer.from(part, "hex").toString());
    const [kind, line, printed, ...pairs] = texts;
    const entries = pairs.flatMap((name, at) => (at % 2 === 0 ? [[name, pairs[at + 1]]] : []));
    return { kind, line: Number(line), printed, variables: Object.fromEntries(entries) };
  });
}

/** The event that a step claims to be, if it is of a kind that TracePoint reports. */
function claimOf(run: Recording, { kind, span, scopes, printed, stage }: Step): Event | undefined {
  const before = run.code.slice(0, span![0]).split("\n").at(-1)!;
  const marked = run.code.slice(...span!);
  // Ruby has one event for a line, and none for a `when`, a literal or a block that is a name.
  const isLine = kind === "line" || (kind === "test" && /^(?:if|unless)/.test(marked));
  const startsLine =
    isLine && before.trim() === "" && !/^(?:nil|self|\w+ .* (?:if|unless) .*)$/.test(marked);
  const isBlock = kind === "block" && !run.stages[stage!].isLoop && /^(?:do|\{)/.test(marked);
  if (!startsLine && !isBlock) return undefined;
  const locals = scopes!
    .flatMap(({ variables }) => variables)
    .filter(([name]) => /^[a-z]/.test(name) && name !== "self" && name !== "it")
    .filter(([, value]) => !value.includes("#<"));
  return {
    kind: isBlock ? "b_call" : "line",
    line: run.lineOf(span!),
    printed: run.printed.slice(0, printed),
    variables: Object.fromEntries(locals),
  };
}

const agrees = (claim: Event, real: Event) =>
  (["kind", "line", "printed"] as const).every((key) => claim[key] === real[key]) &&
  Object.entries(claim.variables).every(([name, value]) => real.variables[name] === value);

describe.each(PROGRAMS.map((code, at) => [code, WATCHED[at], UNWATCHED[at]] as const))(
  "%j",
  (code, watched, unwatched) => {
    it("prints and answers the same, watched or not", () => {
      expect([watched.printed, watched.ending]).toEqual([unwatched.printed, unwatched.ending]);
    });

    it("takes steps that real Ruby takes, in order, with its variables and its output", () => {
      let events = realEvents(code);
      const ending = events.at(-1)!;
      const claims = watched.steps.flatMap((step) => claimOf(watched, step) ?? []);
      expect(claims).not.toEqual([]);
      for (const claim of claims) {
        const at = events.findIndex((event) => agrees(claim, event));
        if (at < 0) expect(claim).toEqual(events[0]);
        events = events.slice(at + 1);
      }
      expect([watched.printed, watched.ending!.text.replace(/ \(line \d+\)$/, "")]).toEqual([
        ending.printed,
        ending.variables.text,
      ]);
    });

    it("has words for every step, a card for its value, and nothing left running", () => {
      watched.steps.forEach(({ stage }, index) => {
        const { chains } = sceneAt(watched, index);
        expect(captionAt(watched, index).join("") + entryAt(watched, index)).not.toMatch(
          /undefined(?! method)/,
        );
        if (stage !== undefined) expect(chains).not.toEqual([]);
      });
      const { views } = sceneAt(watched, watched.steps.length - 1);
      expect(views.filter(({ status, given }) => status === "running" || given)).toEqual([]);
    });
  },
);
