import { describeEnumerators, describeReading, describeWithBlock } from "../behaviours";

describeReading({
  compact: (e) => e.compact(),
  uniq: (e) => e.uniq(),
  "grep(Array)": (e) => e.grep(Array),
  "grep(nil)": (e) => e.grep(null),
  "grep_v(1)": (e) => e.grepV(1),
  "grep(/a/)": (e) => e.grep(/a/),
});

describeWithBlock({
  "select(&b)": (e, b) => e.select(b),
  "filter(&b)": (e, b) => e.filter(b),
  "reject(&b)": (e, b) => e.reject(b),
  "find_all(&b)": (e, b) => e.findAll(b),
  "uniq(&b)": (e, b) => e.uniq(b),
  "grep(Object, &b)": (e, b) => e.grep(Object, b),
  "grep_v(3, &b)": (e, b) => e.grepV(3, b),
});

describeEnumerators({
  select: (e) => e.select(),
  filter: (e) => e.filter(),
  reject: (e) => e.reject(),
  find_all: (e) => e.findAll(),
});
