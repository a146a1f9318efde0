import { className } from "../../core/objects/class-names";
import { isObject, kindOf } from "../../core/objects/kinds";
import { inspect, inspectNested } from "../../core/protocols/inspect";
import { inspectLabel } from "../../core/text/inspect-text";
import { STOP } from "../../enumerable/iteration/source";
import { inheritedSource } from "../../enumerable/iteration/source-of";

const WIDTH = 80;

/** Joins the texts of a collection's items, and reads no further once there is no room. */
function list(
  collection: object,
  room: number,
  show: (item: unknown, room: number) => string,
): string {
  const texts: string[] = [];
  inheritedSource(collection).run((item) => {
    if (room <= 0) return STOP;
    texts.push(show(item, room));
    room -= texts.at(-1)!.length + 1;
    return null;
  });
  return texts.join(", ");
}

function sketchPair(pair: unknown, room: number): string {
  const [key, value] = pair as [unknown, unknown];
  const label = typeof key === "symbol" ? inspectLabel(key) : `${sketch(key, room)} =>`;
  return `${label} ${sketch(value, room)}`;
}

/** Text whose first `room` characters are those of `inspect`, however big the collection is. */
function sketch(value: unknown, room: number): string {
  if (typeof value === "string") return inspect(value.slice(0, 2 * Math.max(room, 0)));
  if (!isObject(value)) return inspect(value);
  const between = (open: string, close: string, show: typeof sketch) =>
    inspectNested(value, `${open}...${close}`, () => open + list(value, room - 1, show) + close);
  switch (kindOf(value)) {
    case "Array":
      return between("[", "]", sketch);
    case "Hash":
      return between("{", "}", sketchPair);
    case "Set":
      return between(`${className(value)}[`, "]", sketch);
    default:
      return inspect(value);
  }
}

/** A value's `inspect`, cut short if it is long. A failing `inspect` must not fail the chain. */
export function preview(value: unknown, width = WIDTH): string {
  try {
    const characters = [...sketch(value, width + 1).slice(0, 2 * width + 1)];
    return characters.length > width
      ? `${characters.slice(0, width - 1).join("")}…`
      : characters.join("");
  } catch {
    return `#<${className(value)}>`;
  }
}

export function previewError(error: unknown): string {
  const { name, message } = Object(error) as Partial<Error>;
  return typeof message === "string" && name ? `${name}: ${message}` : preview(error);
}
