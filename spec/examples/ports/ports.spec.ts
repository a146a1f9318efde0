import { inspect } from "ruby-enumerable";
import ts from "typescript";
import { rubyTranscript } from "../../support/oracle";
import { verifyPorts } from "./checks";
import { outputOf, PROGRAMS } from "./programs";

const capturing = (source: string) => `
  $exact_floats = true
  printed = +""
  $stdout = Object.new.tap { it.define_singleton_method(:write) { |*parts| printed << parts.join } }
  begin
    instance_eval(["${Buffer.from(source).toString("hex")}"].pack("H*").force_encoding("UTF-8"))
  ensure
    $stdout = STDOUT
  end
  printed`;

function castsIn(node: ts.Node): string[] {
  const isCast = ts.isAssertionExpression(node) || ts.isNonNullExpression(node);
  if (isCast || node.kind === ts.SyntaxKind.AnyKeyword) return [node.getText()];
  return node.getChildren().flatMap(castsIn);
}

describe("the ports", () => {
  it.each(PROGRAMS.filter((it) => !it.needsLibraries))(
    "$name prints what its Ruby does",
    ({ ruby, typescript }) => {
      expect(`=> ${inspect(outputOf(typescript))}`).toBe(rubyTranscript(capturing(ruby)));
    },
  );

  verifyPorts(
    PROGRAMS.filter((it) => !it.needsLibraries),
    "wasm",
    30,
  );

  it.each(PROGRAMS)("$name needs no cast", ({ name, typescript }) => {
    expect(castsIn(ts.createSourceFile(name, typescript, ts.ScriptTarget.Latest, true))).toEqual(
      [],
    );
  });
});
