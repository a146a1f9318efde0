import { range, rb } from "ruby-enumerable";
import { divmod, format } from "ruby-enumerable/scalars";
import { between, list } from "../samples.js";

export const input = () =>
  list(400, () =>
    list(between(1, 5), () => ({ start: 30 * between(18, 32), length: 30 * between(1, 3) })),
  );

const clock = (minutes: number) => format("%02d:%02d", ...divmod(minutes, 60));

export function run(days: ReturnType<typeof input>) {
  return rb(days).map((meetings) => {
    const busy = rb(meetings).map((meeting) =>
      range(meeting.start, meeting.start + meeting.length, true),
    );
    const free = range(540, 1020, true)
      .step(30)
      .reject((slot) => busy.any((span) => span.cover(slot)));
    return free
      .chunkWhile((a, b) => b === a + 30)
      .select((slots) => slots.length >= 2)
      .map((slots) => `${clock(rb(slots).first()!)}-${clock(rb(slots).last()! + 30)}`);
  });
}
