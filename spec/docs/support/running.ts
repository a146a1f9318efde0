import { inspect } from "ruby-enumerable";
import ts from "typescript";
import { rubyTranscript } from "../../support/oracle";
import { claimsOf, entryPointsFor, parse, type Claim, type Example } from "./examples";

function scopeOf(example: Example): Record<string, unknown> {
  return Object.assign(
    {},
    ...entryPointsFor(example).map((name) => jest.requireActual<object>(name)),
  );
}

const withoutAddresses = (text: string) => text.replace(/0x[0-9a-f]{8,}/g, "0x");

function mismatch(line: number, shown: string, actual: string): string[] {
  const same = withoutAddresses(shown) === withoutAddresses(actual);
  return same ? [] : [`line ${line} shows ${shown} but gives ${actual}`];
}

/** The statement, rewritten to report its value or its error. */
function observed({ statement, shown }: Claim, index: number): string {
  const text = statement.getText();
  if (shown.startsWith("!!")) {
    return `try { ${text}; $gave(${index}, "no error"); } catch (e) { $threw(${index}, e); }`;
  }
  if (ts.isExpressionStatement(statement)) {
    return `$answered(${index}, (${statement.expression.getText()}));`;
  }
  const { name } = statement.declarationList.declarations.at(-1)!;
  return `${text}; $answered(${index}, ${name.getText()});`;
}

function instrument(code: string, claims: Claim[]): string {
  // Rewriting from the end keeps the earlier positions true.
  return claims.reduceRight((text, claim, index) => {
    const { statement } = claim;
    return text.slice(0, statement.getStart()) + observed(claim, index) + text.slice(statement.end);
  }, code);
}

async function execute(code: string, scope: Record<string, unknown>): Promise<void> {
  const { outputText } = ts.transpileModule(`${code}\nexport {};`, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS },
  });
  const body = `return (async () => {${outputText}\n})();`;
  await new Function(...Object.keys(scope), body)(...Object.values(scope));
}

function outputClaims(example: Example): Claim[] {
  const statement = parse(example).statements.at(-1);
  if (example.output === undefined) return [];
  if (!statement || !ts.isExpressionStatement(statement)) throw new Error("nothing gives the text");
  const line = example.line + example.code.split("\n").length + 1;
  return [{ statement, line, shown: `=> ${inspect(example.output)}` }];
}

/** Runs a TypeScript example, and lists the ways in which it does not do what it shows. */
export async function faultsOf(example: Example, scope = scopeOf(example)): Promise<string[]> {
  const claims = [...claimsOf(example), ...outputClaims(example)];
  if (claims.length === 0) return ['it shows no result, and does not start with "// Not run: why"'];
  const outcomes = claims.map(() => new Set<string>());
  const $gave = (index: number, outcome: string) => outcomes[index].add(outcome);
  await execute(instrument(example.code, claims), {
    ...scope,
    require: jest.requireActual,
    exports: {},
    $gave,
    $answered: (index: number, value: unknown) => $gave(index, `=> ${inspect(value)}`),
    $threw: (index: number, { name, message }: Error) => $gave(index, `!! ${name}: ${message}`),
  });
  return claims.flatMap(({ line, shown }, index) =>
    outcomes[index].size === 0
      ? [`line ${line} is never reached`]
      : [...outcomes[index]].flatMap((actual) => mismatch(line, shown, actual)),
  );
}

/** The oracle prints `1.0` as `1` for the specs' sake, but a page shows what Ruby itself prints. */
const withExactFloats = (source: string) => `
  Float.alias_method :whole_inspect, :inspect
  Float.alias_method :inspect, :exact_inspect
  begin
    printed = begin\n${source}\nend.inspect
    Object.new.tap { it.define_singleton_method(:inspect) { printed } }
  ensure
    Float.alias_method :inspect, :whole_inspect
  end`;

export const RUBY_CLAIM = /\S.* # ((?:=>|!!) .*)/;

/** The same for a Ruby example. Each result is that of the program up to its line. */
export function rubyFaultsOf(example: Example): string[] {
  let [earlier, pending] = ["", ""];
  return example.code.split("\n").flatMap((text, offset) => {
    const line = example.line + offset;
    pending += `${text}\n`;
    if (/^\s*# (=>|!!)/.test(text)) return [`line ${line} shows a result of no statement`];
    const shown = RUBY_CLAIM.exec(text)?.[1].trim();
    if (shown === undefined) return [];
    const outcome = rubyTranscript(withExactFloats(earlier + pending));
    earlier += `begin\n${pending}rescue\nend\n`;
    pending = "";
    return mismatch(line, shown, outcome.startsWith("=> ") ? outcome : `!! ${outcome}`);
  });
}
