import "../../kernel/link";

export { differenceCounted, maxesBy, minsBy, runLengths } from "./counting";
export { combinationsUpTo, expandFactors, explodeRows } from "./expanding";
export { deleteAtIndexes, findIndexFrom, omitIndexes } from "./indexes";
export { extract, insertSorted } from "./in-place";
export { invertMulti, overlapMatrix } from "./relations";
export { fillNils, inOrderOf, interleave, intersperse } from "./sequencing";
