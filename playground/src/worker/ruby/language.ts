import { evaluate } from "../../../../transpiler/evaluate";
import { treeOf, type Parser } from "../../../../transpiler/parsing";
import { translate } from "../../../../transpiler/translate";
import { isBareAt, localsAt } from "../../../../transpiler/watch/names-at";
import { watching } from "../../../../transpiler/watch/observer";
import { missingNameOf } from "../../../../transpiler/watch/reflection";
import { evaluateWatched } from "../../../../transpiler/watch/watcher";
import type { Language } from "../evaluate";
import { nearest } from "../spelling";
import { Follower } from "./follower";

const FILE = "your-code.rb";

export function rubyWith(parse: Parser): Language {
  function suggestionsFor(error: unknown, code: string, line = 0): string[] {
    const isBare = (name: string) => isBareAt(treeOf(parse, code, FILE), line, name);
    const missing = missingNameOf(error, isBare);
    if (!missing) return [];
    const locals = isBare(missing.name) ? localsAt(treeOf(parse, code, FILE), line) : [];
    return nearest(missing.name, [...locals, ...missing.others]);
  }

  return {
    execute(code, journal, isWatched) {
      const host = { write: journal.write, warn: journal.write };
      if (!isWatched) return evaluate(translate(parse, code, { file: FILE }), host);
      const javascript = translate(parse, code, { file: FILE, observer: watching(code) });
      const follower = new Follower(journal);
      try {
        return follower.finish(evaluateWatched(javascript, host, follower));
      } finally {
        follower.release();
      }
    },
    explain(error, code) {
      const { name, message, line } = Object(error) as Error & { line?: number };
      return { text: `${name}: ${message}`, line, suggestions: suggestionsFor(error, code, line) };
    },
    translate(code) {
      try {
        return translate(parse, code, { file: FILE });
      } catch {
        // Running it reports the reason.
        return undefined;
      }
    },
  };
}
