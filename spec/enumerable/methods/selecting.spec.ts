import { describeEnumerators, describeReading, describeWithBlock } from "../behaviours";

describeReading({
  compact: (e) => e.compact(),
});

describeWithBlock({
  "select(&b)": (e, b) => e.select(b),
  "filter(&b)": (e, b) => e.filter(b),
  "reject(&b)": (e, b) => e.reject(b),
});

describeEnumerators({
  select: (e) => e.select(),
  filter: (e) => e.filter(),
  reject: (e) => e.reject(),
});
