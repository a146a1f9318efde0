import {
  describeCounting,
  describeEnumerators,
  describeReading,
  describeWithBlock,
} from "../behaviours";

describeReading({
  first: (e) => e.first(),
  "first(2)": (e) => e.first(2),
  "take(2)": (e) => e.take(2),
  "drop(2)": (e) => e.drop(2),
});

describeWithBlock({
  "take_while(&b)": (e, b) => e.takeWhile(b),
  "drop_while(&b)": (e, b) => e.dropWhile(b),
});

describeCounting({
  "first(x)": (e, x) => e.first(x),
  "take(x)": (e, x) => e.take(x),
  "drop(x)": (e, x) => e.drop(x),
});

describeEnumerators({
  take_while: (e) => e.takeWhile(),
  drop_while: (e) => e.dropWhile(),
});
