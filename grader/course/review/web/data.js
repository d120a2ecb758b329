/** The class's answers, and the lists in which staff go through them. */

import { byId } from "review/dom.js";

/**
 * @typedef {import("review/types.js").Item} Item
 * @typedef {import("review/types.js").Submission} Submission
 * @typedef {{name: string, kind: Item["list"] | "student", items: Item[]}} Queue
 */

/** @type {import("review/types.js").Sheet} */
export const sheet = JSON.parse(byId("sheet").textContent ?? "");

/** @type {Submission[]} */
export const submissions = [...document.querySelectorAll("script[data-submission]")].map((each) =>
  JSON.parse(each.textContent ?? ""),
);

export const items = submissions.flatMap((from) =>
  from.items.map((item) => Object.assign(item, { from })),
);

/** @param {Item} item */
export const problemOf = (item) => sheet.problems[item.problem];

/** Answers that make one mistake, or else that are the very same. @param {Item} item */
const groupKey = (item) => `${item.problem} ${item.list} ${item.group || item.digest}`;

/** @type {Map<string, Item[]>} */
const groups = new Map();
for (const item of items) {
  const group = groups.get(groupKey(item)) ?? [];
  groups.set(groupKey(item), group);
  group.push(item);
}

/** @param {Item} item */
export function groupOf(item) {
  // Files that could not be opened all have one digest, whatever is in them.
  const isUnseen = item.pieces.some((piece) => piece.trouble);
  return isUnseen ? [item] : (groups.get(groupKey(item)) ?? [item]);
}

/** For each problem: what needs a person, or the rest. The largest group comes first. */
function queuesOf(/** @type {"needed" | "other"} */ kind) {
  const bySize = [...groups.values()].sort((one, other) => other.length - one.length).flat();
  const wanted = bySize.filter((item) => item.list === kind);
  return sheet.problems
    .map(({ name }, at) => ({ name, kind, items: wanted.filter((item) => item.problem === at) }))
    .filter((queue) => queue.items.length > 0);
}

/** @param {Queue} queue */
const isWritten = (queue) => Number(problemOf(queue.items[0]).byHand);

/** By student, so that each one's file is read once. @type {Queue} */
const astray = {
  name: "Missing answers",
  kind: "astray",
  items: items.filter((item) => item.list === "astray"),
};

/** @type {Queue[]} */
export const queues = [
  ...queuesOf("needed").sort((one, other) => isWritten(other) - isWritten(one)),
  ...(astray.items.length > 0 ? [astray] : []),
  ...queuesOf("other"),
];

/** @type {(submission: Submission) => Queue} */
export const queueOfStudent = ({ name, items }) => ({ name, kind: "student", items });
