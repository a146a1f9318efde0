import type { RubyArray } from "../../../array/ruby-array";
import { asBlock } from "../../../core/blocks/blocks";
import { append } from "../../../core/errors/limits";
import { sinkFor } from "../../../enumerable/iteration/yielding";
import { links } from "../../../enumerable/links";

/** The pieces of a text as an Array. With a block, that gets each in turn and the text is answered. */
export function handOver<T>(
  text: string,
  block: unknown,
  produce: (emit: (piece: T) => void) => void,
): RubyArray<T> | string {
  const given = asBlock(block);
  if (given) {
    produce(sinkFor(given));
    return text;
  }
  const pieces: T[] = [];
  produce((piece) => append(pieces, piece));
  return links.array(pieces);
}
