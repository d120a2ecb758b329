/** The header's progress, the lists at the left, and the search for a student. */

import { items, queueOfStudent, queues, submissions } from "review/data.js";
import { byId, fill, make, plural } from "review/dom.js";
import { isDone, undownloaded } from "review/marks.js";

/** @typedef {import("review/data.js").Queue} Queue */

const MOST_FOUND = 8;
const HEADINGS = {
  needed: "Needs a person",
  astray: "May be in another file",
  other: "Other answers, if you wish",
};
const needed = items.filter((item) => item.list === "needed");

export const findBox = /** @type {HTMLInputElement} */ (byId("find"));

/** @type {(queue: Queue, isOpen: boolean, open: (queue: Queue) => void) => HTMLElement} */
function entry(queue, isOpen, open) {
  const [done, all] = [queue.items.filter(isDone).length, queue.items.length];
  const count = queue.kind !== "other" || done ? `${done}/${all}` : `${all}`;
  return make(
    "button",
    { ariaCurrent: isOpen ? "true" : null, onclick: () => open(queue) },
    make("span", {}, queue.name),
    make("span", { className: "count" }, done === all ? `✓ ${count}` : count),
  );
}

/** @type {(current: Queue | undefined, open: (queue: Queue) => void) => void} */
export function showProgress(current, open) {
  const done = needed.filter(isDone).length;
  Object.assign(byId("progress"), { max: needed.length || 1, value: needed.length ? done : 1 });
  fill("done", needed.length ? `${done} of ${needed.length} marked` : "Nothing needs a person");
  fill("unsaved", undownloaded() > 0 && `${plural(undownloaded(), "mark")} not downloaded yet`);
  const lists = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const own = queues.filter((queue) => queue.kind === kind);
    const entries = own.map((queue) => entry(queue, queue === current, open));
    return entries.length > 0 ? [make("h2", {}, heading), ...entries] : [];
  });
  fill("queues", current?.kind === "student" && entry(current, true, open), ...lists);
}

/** Without accents or letter case. @param {string} text */
const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** @param {(queue: Queue) => void} open */
export function startSearch(open) {
  const names = submissions.map(({ name, keys }) => folded([name, ...keys].join(" ")));
  const choose = (/** @type {Queue} */ queue) => {
    findBox.value = "";
    fill("found");
    open(queue);
  };
  findBox.oninput = () => {
    const words = folded(findBox.value).split(/[\s,]+/);
    const isExact = (/** @type {(typeof submissions)[0]} */ { name, keys }) =>
      Number([name, ...keys].map(folded).includes(folded(findBox.value.trim())));
    const found = submissions
      .filter((_, at) => words.every((word) => names[at].includes(word)))
      .sort((one, other) => isExact(other) - isExact(one));
    const entries = found.slice(0, MOST_FOUND).map((e) => entry(queueOfStudent(e), false, choose));
    const none = "No such student has a wrong, missing or written answer.";
    const nobody = found.length === 0 && make("p", { className: "quiet small" }, none);
    fill("found", ...(findBox.value.trim() ? [...entries, nobody] : []));
  };
  findBox.onkeydown = ({ key }) =>
    key !== "Enter" || byId("found").querySelector("button")?.click();
}
