import {
  describeCounting,
  describeEnumerators,
  describeReading,
  describeWithBlock,
} from "../behaviours";

describeReading({
  "each_slice(2).to_a": (e) => e.eachSlice(2).toA(),
  "each_cons(2).to_a": (e) => e.eachCons(2).toA(),
  "each_slice(3).first": (e) => e.eachSlice(3).first(),
});

describeWithBlock({
  "each_slice(2, &b)": (e, b) => e.eachSlice(2, b),
  "each_cons(2, &b)": (e, b) => e.eachCons(2, b),
});

describeCounting({
  "each_slice(x).to_a": (e, x) => e.eachSlice(x).toA(),
  "each_cons(x).to_a": (e, x) => e.eachCons(x).toA(),
});

describeEnumerators({
  "each_slice(3)": (e) => e.eachSlice(3),
  "each_cons(3)": (e) => e.eachCons(3),
});
