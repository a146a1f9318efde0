import { RubyFloat } from "../../core/numbers/float";
import { Enumerator } from "../../enumerator/enumerator";
import { Range } from "../../range/range";
import { labelOf } from "./shapes";

// A runner prints the message of a failure without the serializers for snapshots, by calling
// `toJSON`, which would list a Range or run an Enumerator. The one kind of value that it lets print
// itself there is a matcher. It takes a value for one in printing by this mark, but in comparing
// only by an `asymmetricMatch` method.

for (const { prototype } of [Range, Enumerator, RubyFloat]) {
  Object.defineProperties(prototype, {
    $$typeof: { value: Symbol.for("jest.asymmetricMatcher"), configurable: true },
    toAsymmetricMatcher: {
      value(this: unknown) {
        return labelOf(this);
      },
      configurable: true,
    },
  });
}
