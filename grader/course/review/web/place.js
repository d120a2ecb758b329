/** Which answer is open, kept in the address so that a reload or a link comes back to it. */

import { problemOf, queueOfStudent, queues, submissions } from "review/data.js";
import { isDone } from "review/marks.js";

/**
 * @typedef {import("review/types.js").Item} Item
 * @typedef {import("review/data.js").Queue} Queue
 * @typedef {{queue: Queue, item: Item}} Place
 */

/** @type {(queue: Queue) => Place} */
export const startOf = (queue) => ({
  queue,
  item: queue.items.find((item) => !isDone(item)) ?? queue.items[0],
});

/** @type {(item: Item) => Place} */
export const homeOf = (item) => ({
  queue: queues.find((queue) => queue.items.includes(item)) ?? queueOfStudent(item.from),
  item,
});

/** @param {Place} place */
export function remember({ queue, item }) {
  const parts = new URLSearchParams({ problem: problemOf(item).id, student: item.from.keys[0] });
  if (queue.kind === "student") parts.set("only", "");
  try {
    history.replaceState(null, "", `#${parts}`);
  } catch {
    // Safari allows only so many changes a minute.
  }
}

/** The place that the address names, or else the first thing to do. @returns {Place | undefined} */
export function recalled() {
  const parts = new URLSearchParams(location.hash.slice(1));
  const fits = (/** @type {Item} */ item) => problemOf(item).id === parts.get("problem");
  const student = submissions.find(({ keys }) => keys[0] === parts.get("student"));
  const group = parts.get("group");
  const own = queues.filter((queue) => queue.kind !== "astray" && fits(queue.items[0]));
  const item = group
    ? own.flatMap((queue) => queue.items).find((each) => each.group === group)
    : student?.items.find(fits);
  if (item) return parts.has("only") ? { queue: queueOfStudent(item.from), item } : homeOf(item);
  const unfinished = queues.find((queue) => queue.kind === "needed" && !queue.items.every(isDone));
  const queue = own[0] ?? unfinished ?? queues[0];
  return queue && startOf(queue);
}

/** The next answer with no mark, coming round to those that were passed over. */
export function nextUnmarked(/** @type {Place} */ { queue, item }) {
  const at = queue.items.indexOf(item);
  const rest = [...queue.items.slice(at + 1), ...queue.items.slice(0, at)];
  return rest.find((each) => !isDone(each));
}
