/** The comments that can be used again: each line that was written for a problem. */

import { items } from "review/data.js";
import { markOf, pointsOf, timeOf } from "review/marks.js";

/** @typedef {{text: string, points: number | null, uses: number}} Reusable */

/** @param {string} comment */
export const linesOf = (comment) => comment.split("\n").flatMap((line) => line.trim() || []);

/**
 * The oldest first, so that each keeps its key. A comment that stood alone brings its points.
 * @type {(problem: number) => Reusable[]}
 */
export function reusable(problem) {
  /** @type {Map<string, Reusable>} */
  const found = new Map();
  const commented = items.filter((item) => item.problem === problem && markOf(item).comment);
  for (const item of commented.sort((one, other) => timeOf(one) - timeOf(other))) {
    const lines = linesOf(markOf(item).comment);
    for (const text of lines) {
      const entry = found.get(text) ?? { text, points: null, uses: 0 };
      found.set(text, entry);
      entry.uses += 1;
      if (lines.length === 1) entry.points ??= pointsOf(item);
    }
  }
  return [...found.values()];
}
