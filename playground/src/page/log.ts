import type { Recording } from "../steps/recording";
import { entryAt } from "../steps/words";
import { byId, element } from "./dom";

/** With more stages than this, they share one column. */
const COLUMNS = 5;

function spacer(span: number): HTMLElement[] {
  return span > 0 ? [Object.assign(element("td", ""), { colSpan: span })] : [];
}

/** The table of all steps, with a row to a step and a column to a stage. */
export class Log {
  readonly #rows = byId<HTMLTableSectionElement>("rows");

  constructor(onPick: (index: number) => void) {
    this.#rows.onclick = ({ target }) => {
      const row = (target as Element).closest("tr");
      if (row) onPick(row.sectionRowIndex);
    };
  }

  load(recording: Recording): void {
    const { stages, steps } = recording;
    const acting = [...new Set(steps.flatMap(({ stage }) => stage ?? []))].sort((a, b) => a - b);
    const columns = acting.length > COLUMNS || acting.length === 0 ? [] : acting;
    const labels = columns.length > 0 ? columns.map((stage) => stages[stage].label) : ["step"];
    const hasLines = steps[0].span !== undefined;
    const headings = ["#", ...(hasLines ? ["line"] : []), ...labels];
    byId("headings").replaceChildren(...headings.map((text) => element("th", "", text)));

    const rows = steps.map(({ stage, kind, span }, index) => {
      const column = columns.indexOf(stage ?? -1);
      const name = stage !== undefined && column < 0 ? `${stages[stage].label}: ` : "";
      const cell = element("td", "", name + entryAt(recording, index));
      cell.dataset.kind = kind;
      if (column < 0) cell.colSpan = labels.length;
      const line = span && span[0] < span[1] ? `${recording.lineOf(span)}` : "";
      const numbers = [`${index + 1}`, ...(hasLines ? [line] : [])];
      const after = column < 0 ? [] : spacer(columns.length - column - 1);
      const start = numbers.map((text) => element("td", "number", text));
      return element("tr", "", ...start, ...spacer(column), cell, ...after);
    });
    this.#rows.replaceChildren(...rows);
  }

  show(index: number): void {
    const row = this.#rows.rows[index];
    this.#rows.querySelector("[aria-current]")?.removeAttribute("aria-current");
    row.ariaCurrent = "step";
    const log = byId("log");
    const cell = row.querySelector<HTMLTableCellElement>("[data-kind]")!;
    const left = cell.colSpan > 1 ? 0 : cell.offsetLeft + cell.offsetWidth - log.clientWidth;
    log.scrollTo(left, row.offsetTop - log.clientHeight / 2);
  }
}
