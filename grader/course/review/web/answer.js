/** The middle of the page: one answer, as it was handed in and as it was read. */

import { groupOf, problemOf } from "review/data.js";
import { byId, fill, make, plural } from "review/dom.js";
import { superseded } from "review/marks.js";
import { pieceView } from "review/pieces.js";

/**
 * @typedef {import("review/types.js").Item} Item
 * @typedef {import("review/data.js").Queue} Queue
 */

const STATUSES = {
  correct: "right",
  incorrect: "wrong",
  invalid: "could not be read",
  missing: "no answer was found",
  too_large: "too large to grade",
  error: "the grader failed",
  unmarked: "written answer",
};

/** @param {import("review/types.js").Mark} mark */
const inWords = ({ points, comment }) => `${points || "no points"}${comment && ` (“${comment}”)`}`;

/** @param {Item} item */
function notices(item) {
  const texts = item.setAside.map(
    (mark) => `An earlier version of this answer got ${inWords(mark)}. That mark was set aside.`,
  );
  const own = superseded.get(item);
  if (own) texts.push(`You gave this ${inWords(own)} here, and a marks file has since changed it.`);
  return texts.map((text) => make("p", { className: "notice" }, text));
}

/** @type {(queue: Queue, item: Item, open: (item: Item) => void) => HTMLElement | null} */
function groupChoice(queue, item, open) {
  if (queue.kind !== "other") return null;
  const firsts = queue.items.filter((each) => groupOf(each)[0] === each);
  const options = firsts.map((first) => {
    const words = problemOf(first).groups[first.group] ?? STATUSES[first.status];
    const selected = first === groupOf(item)[0];
    return make("option", { selected }, `${plural(groupOf(first).length, "answer")}: ${words}`);
  });
  const choice = make("select", { ariaLabel: "Group of answers" }, ...options);
  choice.onchange = () => open(firsts[choice.selectedIndex]);
  return choice;
}

/** @type {(heading: string, text: string) => HTMLElement | null} */
const block = (heading, text) =>
  text ? make("div", {}, make("h3", {}, heading), make("pre", { className: "typed" }, text)) : null;

/** @type {(queue: Queue, item: Item, open: (item: Item) => void) => void} */
export function showAnswer(queue, item, open) {
  const { name, byHand } = problemOf(item);
  const position = `${queue.items.indexOf(item) + 1} of ${queue.items.length}`;
  const about = [name, STATUSES[item.status], ...(item.from.late ? ["late"] : [])].join(" · ");
  fill(
    "answer",
    groupChoice(queue, item, open),
    make(
      "div",
      { className: "heading" },
      make("h2", {}, item.from.name, " ", make("span", { className: "quiet status" }, about)),
      make("span", { className: "quiet count" }, position),
    ),
    ...notices(item),
    ...item.pieces.map((piece) => pieceView(piece, byHand)),
    item.pieces.length === 0 && make("p", {}, "Nothing was handed in for this problem."),
    block("As it was read", item.read),
    block("What the grader said", item.said),
  );
  byId("answer").scrollTop = 0;
}
