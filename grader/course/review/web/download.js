/** Writes marks.csv, which course/marks/file.py reads. */

import { items, problemOf, sheet } from "review/data.js";
import { make } from "review/dom.js";
import { markOf, ownProblems, pointsOf } from "review/marks.js";

/** A spreadsheet runs a cell that starts like a formula. @param {string} text */
const guarded = (text) => (/^'*\s*[-=+@＝＋－＠]/.test(text) ? `'${text}` : text);

/** @param {string} text */
const quoted = (text) => (/[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** @type {(student: string, problem: string, points: string, comment: string, digest: string) => string} */
function line(student, problem, points, comment, digest) {
  // `2,5` in a file would look like two and a half, and `2.0,5` does not.
  const plain = /^\d+$/.test(comment) && /^-?\d+$/.test(points) ? `${points}.0` : points;
  const cells = [guarded(student), guarded(problem), plain, guarded(comment), digest];
  return cells.map(quoted).join(",");
}

/**
 * This run's marks are included, so that the file can take the place of the earlier ones. Those of
 * another TA's problems can be left out, since that TA may have changed them.
 * @param {boolean} onlyMine
 */
function lines(onlyMine) {
  const own = ownProblems();
  const wanted = items.filter((item) => !onlyMine || own.has(item.problem));
  const marks = wanted.flatMap((item) => {
    const [points, comment] = [String(pointsOf(item) ?? ""), markOf(item).comment.trim()];
    const row = line(item.from.keys[0], problemOf(item).id, points, comment, item.digest);
    return points || comment ? [row] : [];
  });
  const totals = sheet.adjustments.map((row) => line(row.student, "", row.points, row.comment, ""));
  return ["student,problem,points,comment,answer", ...marks, ...totals];
}

/** @param {boolean} onlyMine */
export function download(onlyMine) {
  // The byte-order mark tells Excel that this is UTF-8.
  const file = new Blob([`\ufeff${lines(onlyMine).join("\r\n")}\r\n`], { type: "text/csv" });
  make("a", { href: URL.createObjectURL(file), download: "marks.csv" }).click();
}
