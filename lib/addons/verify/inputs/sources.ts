import type { Arbitrary, Random, Value } from "fast-check";
import { ArgumentError } from "../../../core/errors/errors";
import { inspect } from "../../../core/protocols/inspect";
import { loadFastCheck } from "../packages";
import { toArguments } from "../session";
import { encode, termsIn, type Term } from "../values/terms";
import { Dice } from "./dice";
import { edgesOf } from "./edges";
import { Shape, tidy, toClues } from "./shapes";
import { simplerThan } from "./shrinking";
import { Variation } from "./variation";

/** A list of arguments that knows how to shrink. */
export interface Input {
  args: Term;
  smaller(): Iterable<Input>;
}

export interface Plan {
  examples: readonly Term[];
  runs: number;
  seed: number;
  exact: boolean;
  symbolKeys: boolean;
  allows(args: Term): boolean;
}

export interface Source {
  /** An example as an input. */
  example(args: Term): Input;
  generate(): Iterable<Input>;
}

/** How many inputs in a row `only` may refuse. */
const PATIENCE = 2000;

function randomOf(seed: number): Random {
  const fc = loadFastCheck();
  const generators = new (class extends fc.Arbitrary<Random> {
    generate = (random: Random) => new fc.Value(random, undefined);
    canShrinkWithoutContext = (_: unknown): _ is Random => false;
    shrink = () => fc.Stream.nil<Value<Random>>();
  })();
  return fc.sample(generators, { seed, numRuns: 1, examples: [] })[0];
}

/** Draws until there is an input that `only` allows, and if it can, one that is new. */
function* drawn(plan: Plan, draw: (run: number) => Input | undefined): Generator<Input> {
  const seen = new Set(plan.examples.map(encode));
  for (let run = 0, refused = 0, repeats = 0; run < plan.runs;) {
    const input = draw(run);
    if (!input || !plan.allows(input.args)) {
      if (++refused < PATIENCE) continue;
      const advice = "widen it, or give an `arbitrary`";
      throw new Error(`\`only\` refused ${PATIENCE} generated inputs in a row: ${advice}`);
    }
    refused = 0;
    if (seen.size === seen.add(encode(input.args)).size && ++repeats < 20) continue;
    repeats = 0;
    run++;
    yield input;
  }
}

/** The inputs of a user's own arbitrary, which also says how they shrink. */
export function ownInputs(given: unknown, plan: Plan): Source {
  const arbitrary = given as Arbitrary<unknown>;
  const random = randomOf(plan.seed);
  function inputOf({ value, context }: Pick<Value<unknown>, "value" | "context">): Input {
    if (!Array.isArray(value))
      throw new ArgumentError(
        `arbitrary has to give argument lists, as fc.tuple does, not ${inspect(value)}`,
      );
    return {
      args: toArguments(value, plan.symbolKeys),
      *smaller() {
        if (context === undefined && !arbitrary.canShrinkWithoutContext(value)) return;
        for (const next of arbitrary.shrink(value, context)) {
          const input = inputOf(next);
          if (plan.allows(input.args)) yield input;
        }
      },
    };
  }
  // This is the bias of fast-check's own runner, towards small and extreme values.
  const biasOf = (run: number) => 2 + Math.floor(Math.log10(run + 1));
  return {
    example: (args) => inputOf({ value: args.like, context: undefined }),
    generate: () => drawn(plan, (run) => inputOf(arbitrary.generate(random, biasOf(run)))),
  };
}

/** The port would get this Float as a plain whole number, and `exact` would hold that against it. */
const losesItsKind = ({ kind, text, like }: Term) =>
  kind === "Float" && typeof like === "number" && Number.isInteger(Number(text));

/**
 * Inputs of the shapes of the examples.
 * @param reports the host's clues, which have to be there by the time that an input is asked for
 */
export function derivedInputs(reports: readonly Term[], plan: Plan): Source {
  const { examples, runs, exact, allows } = plan;
  const dice = new Dice(randomOf(plan.seed));
  const rootShape = () => new Shape(examples, toClues(reports));
  function inputOf(varied: Term, root?: Shape): Input | undefined {
    const args = tidy(varied);
    if (exact && termsIn(args).some(losesItsKind)) return undefined;
    return {
      args,
      *smaller() {
        root ??= rootShape();
        for (const next of simplerThan(args, root)) {
          const input = inputOf(next, root);
          if (input && allows(input.args)) yield input;
        }
      },
    };
  }
  return {
    example: (args) => inputOf(args)!,
    generate() {
      const [root, clues] = [rootShape(), toClues(reports)];
      const { common, again, rare } = edgesOf(root, clues, dice);
      return drawn(plan, (run) => {
        // However many edges there are, some runs are left to chance.
        const edge =
          (run < 0.6 * runs && common.pop()) ||
          (run < 0.4 * runs && again.pop()) ||
          (dice.chance(0.5) && (rare.pop() ?? again.pop()));
        const varied = edge ? edge() : new Variation(dice, clues).vary(dice.pick(examples), root);
        return inputOf(varied, root);
      });
    },
  };
}
