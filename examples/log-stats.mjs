// Counts the lines of log files by level, and names the most frequent errors.
// Try `node examples/log-stats.mjs examples/logs/*`, after `npm run build`.
import { parseArgs, stripVTControlCharacters } from "node:util";
import { RubyHash } from "ruby-enumerable";
import { maxesBy } from "ruby-enumerable/extras";
import { LogFiles } from "./log-files.mjs";

const USAGE = "usage: node examples/log-stats.mjs [--first-error] [--encoding NAME] FILE...";

/** The first level that a line names in capitals, and what follows it. */
const ENTRY = /\b(TRACE|DEBUG|INFO|WARN|ERROR|FATAL)(?:ING)?\b[\]:\s]*(.*)/s;

/** @param {string} text */
function parse(text) {
  // A colour code ends in a letter, which would make the level part of a longer word.
  const plain = stripVTControlCharacters(text).replace(/\s+/g, " ");
  const [, level = "no level", message = ""] = ENTRY.exec(plain) ?? [];
  return { level, message: message.trim(), isError: level === "ERROR" || level === "FATAL" };
}

/** @param {LogFiles} lines */
function printStatistics(lines) {
  /** @type {RubyHash<string, number, number>[]} */
  const [levels, errors] = [RubyHash.new(0), RubyHash.new(0)];
  lines.each(({ text }) => {
    if (text.trim() === "") return;
    const { level, message, isError } = parse(text);
    levels.set(level, levels.get(level) + 1);
    if (isError) errors.set(message, errors.get(message) + 1);
  });
  console.log(`entries: ${levels.values().sum()}`);
  for (const [level, count] of levels.sortBy((name, n) => [-n, name])) {
    console.log(`${level}: ${count}`);
  }
  for (const [message, count] of maxesBy(errors, (_, n) => n)) {
    console.log(`most frequent error (${count}): ${message}`);
  }
}

/** @param {LogFiles} lines */
function printFirstError(lines) {
  const line = lines.find(({ text }) => parse(text).isError);
  console.log(line ? `${line.path}:${line.number}: ${line.text}` : "no errors");
}

try {
  const { values, positionals: paths } = parseArgs({
    options: { "first-error": { type: "boolean" }, encoding: { type: "string" } },
    allowPositionals: true,
  });
  if (paths.length === 0) throw new Error(USAGE);
  const print = values["first-error"] ? printFirstError : printStatistics;
  print(new LogFiles(paths, values.encoding));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
