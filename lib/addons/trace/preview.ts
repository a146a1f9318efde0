import { className } from "../../core/objects/class-names";
import { isObject, kindOf } from "../../core/objects/kinds";
import { inspect, inspectNested } from "../../core/protocols/inspect";
import { inspectLabel } from "../../core/text/inspect-text";
import { STOP } from "../../enumerable/iteration/source";
import { inheritedSource } from "../../enumerable/iteration/source-of";

const WIDTH = 80;

/** Joins the texts of a collection's items, and reads no further once there is no room. */
function list(collection: object, room: number, show: Sketch): string {
  const texts: string[] = [];
  inheritedSource(collection).run((item) => {
    if (room <= 0) return STOP;
    texts.push(show(item, room));
    room -= texts.at(-1)!.length + 1;
    return null;
  });
  return texts.join(", ");
}

/** Makes text whose first `room` characters are those of `inspect`, however big the value is. */
type Sketch = (value: unknown, room: number) => string;

/** A sketch that knows the collections, and leaves other objects to `other`. */
export function sketching(other: Sketch): Sketch {
  function sketchPair(pair: unknown, room: number): string {
    const [key, value] = pair as [unknown, unknown];
    const label = typeof key === "symbol" ? inspectLabel(key) : `${sketch(key, room)} =>`;
    return `${label} ${sketch(value, room)}`;
  }

  function sketch(value: unknown, room: number): string {
    if (typeof value === "string") return inspect(value.slice(0, 2 * Math.max(room, 0)));
    if (!isObject(value)) return inspect(value);
    const between = (open: string, close: string, show: Sketch) =>
      inspectNested(value, `${open}...${close}`, () => open + list(value, room - 1, show) + close);
    switch (kindOf(value)) {
      case "Array":
        return between("[", "]", sketch);
      case "Hash":
        return between("{", "}", sketchPair);
      case "Set":
        return between(`${className(value)}[`, "]", sketch);
      default:
        return other(value, room);
    }
  }
  return sketch;
}

/** At most `width` characters, of which the last says that there were more. */
export function shorten(text: string, width: number): string {
  const characters = [...text.slice(0, 2 * width + 1)];
  return characters.length > width ? `${characters.slice(0, width - 1).join("")}…` : text;
}

const sketch = sketching((value) => inspect(value));

/** A value's `inspect`, cut short if it is long. A failing `inspect` must not fail the chain. */
export function preview(value: unknown): string {
  try {
    return shorten(sketch(value, WIDTH + 1), WIDTH);
  } catch {
    return `#<${className(value)}>`;
  }
}

export function previewError(error: unknown): string {
  const { name, message } = Object(error) as Partial<Error>;
  return typeof message === "string" && name ? `${name}: ${message}` : preview(error);
}
