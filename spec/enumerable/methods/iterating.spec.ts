import {
  describeCounting,
  describeEnumerators,
  describeReading,
  describeWithBlock,
} from "../behaviours";

describeReading({
  "each_with_index(1, 2).to_a": (e) => e.eachWithIndex(1, 2).toA(),
  "each_entry(1).to_a": (e) => e.eachEntry(1).toA(),
  "reverse_each(1).to_a": (e) => e.reverseEach(1).toA(),
  "each_with_object(0).to_a": (e) => e.eachWithObject(0).toA(),
  "cycle.first(9)": (e) => e.cycle().first(9),
  "chain([1]).to_a": (e) => e.chain([1]).toA(),
  "lazy.first(2)": (e) => e.lazy().first(2),
  "lazy.size": (e) => e.lazy().size(),
});

describeWithBlock({
  "each_with_index(&b)": (e, b) => e.eachWithIndex(b),
  "each_entry(&b)": (e, b) => e.eachEntry(b),
  "reverse_each(&b)": (e, b) => e.reverseEach(b),
  "each_with_object([], &b)": (e, b) => e.eachWithObject([], b),
  "cycle(2, &b)": (e, b) => e.cycle(2, b),
});

describeCounting({
  "cycle(x).first(12)": (e, x) => e.cycle(x).first(12),
});

describeEnumerators({
  each_with_index: (e) => e.eachWithIndex(),
  each_entry: (e) => e.eachEntry(),
  reverse_each: (e) => e.reverseEach(),
  "each_with_object(1)": (e) => e.eachWithObject(1),
  "cycle(2)": (e) => e.cycle(2),
  "cycle(0)": (e) => e.cycle(0),
});
