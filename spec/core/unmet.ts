/** The examples made from tables of calls in which the library still differs from Ruby. */
export const UNMET: string[] = [
  "Array#combination(x).first(30) converts with to_int as often as Ruby does",
  "Array#combination(x).size converts with to_int as often as Ruby does",
  "Array#repeated_combination(x).first(30) converts with to_int as often as Ruby does",
  "Array#repeated_combination(x).size converts with to_int as often as Ruby does",
  "Array#repeated_permutation(x).size converts with to_int as often as Ruby does",
  "Enumerable#each_cons(x).to_a converts with to_int as often as Ruby does",
  "Enumerable#each_slice(x).to_a converts with to_int as often as Ruby does",
];
