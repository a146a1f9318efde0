import { FLOAT, INTEGER } from "../../lib/dispatch/tables/numbers";
import { ANY, BOOLEAN, DATE, NIL, ORDERED, TIME } from "../../lib/dispatch/tables/objects";
import type { MethodTable } from "../../lib/dispatch/method-table";
import { STRING, SYMBOL } from "../../lib/dispatch/tables/text";
import { hasExample, readActiveSupport, readClasses, type Method, type RubyClass } from "./classes";
import { docsOfSymbol, ENTRY_POINTS, exportsOf, isTypeOnly, type Doc } from "./tsdoc";

const NOTICE = "<!-- Written by `npm run reference` from lib/. Edit the TSDoc, not this page. -->";

const code = (text: string) => `\`${text}\``;
const anchor = (heading: string) => heading.toLowerCase().replace(/ /g, "-").replace(/\./g, "");
const fileOf = ({ ruby }: RubyClass) =>
  `${ruby.replace(/::|(?<=[a-z])(?=[A-Z])/g, "-").toLowerCase()}.md`;

const page = (title: string, ...parts: string[]) => [NOTICE, `# ${title}`, ...parts].join("\n\n");

function table(heads: string[], rows: string[][]): string {
  return [heads, heads.map(() => "-"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}

function section(heading: string, { summary, throws, examples }: Doc): string {
  return [
    `### ${heading}`,
    summary,
    ...throws.map((text) => `Throws ${text.replace(/^\w+Error|^StopIteration/, code)}`),
    ...examples.map((example) => `\`\`\`ts\n${example}\n\`\`\``),
  ].join("\n\n");
}

/** Where each comment is shown. An alias, or a class that inherits the method, links there. */
type Homes = Map<Doc["node"], { file: string; heading: string }>;

/** An export with an example gets a section. Any other gets a row, unless it has a page. */
function exportsText(
  entryPoint: string,
  file: string,
  classes: RubyClass[],
  homes: Homes,
): string[] {
  const rows: string[][] = [];
  const sections = [...exportsOf(entryPoint)]
    .sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
    .flatMap(([heading, symbol]) => {
      const docs = docsOfSymbol(symbol);
      const doc = docs.find(hasExample);
      if (doc) {
        if (!homes.has(doc.node)) homes.set(doc.node, { file, heading });
        return section(heading, doc);
      }
      if (docs.length > 0 && !classes.some(({ js }) => js === heading)) {
        const name = isTypeOnly(entryPoint, heading) ? `type ${heading}` : heading;
        rows.push([code(name), docs[0].summary.replaceAll("\n", " ")]);
      }
      return [];
    });
  const others = rows.length > 0 ? [table(["export", "what it is"], rows)] : [];
  return [`## ruby-enumerable${entryPoint.slice(1)}`, ...others, ...sections];
}

/** The pages of exports. The scalars and the runtime have their own, since they reuse names. */
function exportsPages(classes: RubyClass[], homes: Homes): [string, string][] {
  const pages: [title: string, entryPoints: string[]][] = [
    ["Functions", ENTRY_POINTS.filter((name) => !["./scalars", "./runtime"].includes(name))],
    ["Scalars", ["./scalars"]],
    ["Runtime", ["./runtime"]],
  ];
  return pages.map(([title, entryPoints]) => {
    const file = `${title.toLowerCase()}.md`;
    const parts = entryPoints.flatMap((name) => exportsText(name, file, classes, homes));
    return [`docs/reference/${file}`, page(title, ...parts)];
  });
}

const isOriginal = ({ js, doc }: Method) =>
  doc?.member === undefined || doc.member === js.split(".").at(-1);

/** The sections of the methods whose comments are not shown anywhere yet. */
function methodSections(methods: Method[], file: string, homes: Homes, prefix = ""): string[] {
  return methods.filter(isOriginal).flatMap(({ js, doc }) => {
    if (!doc || homes.has(doc.node)) return [];
    const heading = js.includes(".") ? js : prefix + js;
    homes.set(doc.node, { file, heading });
    return section(heading, doc);
  });
}

function methodsTable(methods: Method[], file: string, homes: Homes): string {
  const rows = methods.map(({ ruby, js, doc }) => {
    const home = doc && homes.get(doc.node);
    const target = home && `${home.file === file ? "" : home.file}#${anchor(home.heading)}`;
    return [ruby ? code(ruby) : "none", target ? `[${code(js)}](${target})` : code(js)];
  });
  return table(["Ruby", "TypeScript"], rows);
}

function classPage(rubyClass: RubyClass, homes: Homes): string {
  const { ruby, js, methods } = rubyClass;
  const file = fileOf(rubyClass);
  const sections = methodSections(methods, file, homes);
  const standIn = methods.some(({ js }) => js.startsWith("Point."));
  return page(
    ruby,
    `In TypeScript: ${code(js)}. ${standIn ? "`Point` stands for a class that it made. " : ""}An alias or an inherited method links to the example that it shares.`,
    methodsTable(methods, file, homes),
    ...(sections.length > 0 ? ["## Methods", ...sections] : []),
  );
}

function activeSupportPage(classes: RubyClass[], homes: Homes): string {
  const file = "active-support.md";
  const parts = classes.flatMap(({ ruby, js, methods }) => {
    // Array and Hash have methods of one name, which need headings of their own.
    const sections = methodSections(methods, file, homes, ruby === "Enumerable" ? "" : `${js} `);
    return [`## ${ruby}`, methodsTable(methods, file, homes), ...sections];
  });
  return page(
    "ActiveSupport",
    "The methods that [`ruby-enumerable/active-support`](../active-support.md) adds. Every collection gets those of Enumerable.",
    ...parts,
  );
}

/** A kind of value, its methods, and those that an earlier row has listed. */
const VALUES: [string, MethodTable, MethodTable?][] = [
  ["every value", ANY],
  ["a number, string, Symbol, `Date` or Temporal value", ORDERED, ANY],
  ["a number or a `RubyFloat`", FLOAT, ORDERED],
  ["an Integer", INTEGER, FLOAT],
  ["a string", STRING, ORDERED],
  ["a Symbol", SYMBOL, ORDERED],
  ["a `Date`", TIME, ORDERED],
  ["a `Temporal.PlainDate`", DATE, ORDERED],
  ["`true`, `false` or `null`", BOOLEAN, ANY],
  ["`null`", NIL, BOOLEAN],
];

function valuesPage(): string {
  const rows = VALUES.map(([kind, methods, listed]) => {
    const names = [...methods.keys()].filter((name) => !listed?.has(name));
    return [kind, names.sort().map(code).join(" ")];
  });
  return page(
    "Numbers, strings and other values",
    "JavaScript's own values get no new methods. [`send`](../send.md), `proc` and `inject` reach these by Ruby's name. [`ruby-enumerable/scalars`](../scalars.md) adds many more.",
    '```ts\nsend(7, "/", [2]); // => 3\nrb(["a", "b"]).map(proc("upcase")); // => ["A", "B"]\n```',
    table(["receiver", "methods"], rows),
  );
}

function indexPage(classes: RubyClass[]): string {
  const rows = classes.map((it) => [`[${it.ruby}](reference/${fileOf(it)})`, code(it.js)]);
  return page(
    "Reference",
    "Each page leads from every Ruby name of a class to its TypeScript name and an example. The [migration guide](migration.md#names) has the rules behind the names.",
    table(["Ruby", "TypeScript"], rows),
    "- [Functions](reference/functions.md): `rb`, `range`, `loop` and the other exports of most entry points.\n" +
      "- [Scalars](reference/scalars.md): the string and number functions.\n" +
      "- [Runtime](reference/runtime.md): what generated code calls.\n" +
      "- [ActiveSupport](reference/active-support.md): the methods that its entry point adds to the collections.\n" +
      "- [Numbers, strings and other values](reference/values.md): the methods that `send` and `proc` find on them.",
  );
}

/** The Markdown of each page of the reference, by its path. */
export async function referencePages(): Promise<Map<string, string>> {
  const [classes, homes] = [readClasses(), new Map()];
  return new Map([
    ["docs/reference.md", indexPage(classes)],
    ...exportsPages(classes, homes),
    ["docs/reference/values.md", valuesPage()],
    ...classes.map((it) => [`docs/reference/${fileOf(it)}`, classPage(it, homes)] as const),
    // This comes last, because reading it changes the tables that the other pages show.
    ["docs/reference/active-support.md", activeSupportPage(await readActiveSupport(), homes)],
  ]);
}
