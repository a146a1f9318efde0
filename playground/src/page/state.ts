// The variables and the output, as they are at one step.
import type { Recording, Scope } from "../steps/recording";
import { byId, element } from "./dom";

function group({ title, variables }: Scope, before: readonly Scope[]): HTMLElement {
  const earlier = new Map(
    before.flatMap((scope) => (scope.title === title ? scope.variables : [])),
  );
  const rows = variables.map(([name, value]) => {
    const isChanged = earlier.get(name) !== value;
    return element(
      "div",
      isChanged ? "changed" : "",
      element("dt", "", name),
      element("dd", "", value),
    );
  });
  const heading = element("h3", "note", title);
  return element("div", "scope", heading, element("dl", "", ...rows));
}

export function showState({ steps, printed }: Recording, index: number): void {
  const { scopes, printed: length } = steps[index];
  const before = steps[index - 1]?.scopes ?? [];
  const none = scopes ? "None in scope." : "Only Ruby shows its variables.";
  const groups = scopes?.map((scope) => group(scope, before)) ?? [];
  byId("variables").replaceChildren(...(groups.length > 0 ? groups : [element("p", "note", none)]));
  const output = byId("so-far");
  output.textContent = printed.slice(0, length);
  output.scrollTop = output.scrollHeight;
}

export function clearState(): void {
  byId("variables").replaceChildren(element("p", "note", "They appear here as you step."));
  byId("so-far").textContent = "";
}
