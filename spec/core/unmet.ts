/** The examples made from tables of calls in which the library still differs from Ruby. */
export const UNMET: string[] = [
  "Enumerable#each_cons(x).to_a converts with to_int as often as Ruby does",
  "Enumerable#each_slice(x).to_a converts with to_int as often as Ruby does",
];
