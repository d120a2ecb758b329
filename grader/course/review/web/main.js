/** Opens one answer at a time, and ties the keys to what they do. */

import { showAnswer } from "review/answer.js";
import { items } from "review/data.js";
import { byId, fill, make, plural, warn } from "review/dom.js";
import { download } from "review/download.js";
import { isAtRisk, isDone, isFaulty, noteDownload, openStore, undo } from "review/marks.js";
import { Panel, commentBox, pointsBox } from "review/panel.js";
import { homeOf, nextUnmarked, recalled, remember, startOf } from "review/place.js";
import { findBox, showProgress, startSearch } from "review/progress.js";

/** @typedef {import("review/place.js").Place} Place */

/** @type {(Place & {panel: Panel}) | undefined} */
let current;

/** @param {import("review/data.js").Queue} queue */
const openQueue = (queue) => open(startOf(queue));
const changed = () => showProgress(current?.queue, openQueue);

/** What is typed next replaces the points. */
function toPoints() {
  pointsBox.focus({ preventScroll: true });
  pointsBox.select();
}

/** @param {Place | undefined} place */
function open(place) {
  if (place) {
    const { queue, item } = place;
    showAnswer(queue, item, (other) => open({ queue, item: other }));
    current = { queue, item, panel: new Panel(item, changed) };
    remember(place);
    toPoints();
    // A PDF viewer takes the keyboard as it loads.
    for (const frame of byId("answer").querySelectorAll("iframe")) {
      frame.onload = () => document.activeElement === frame && toPoints();
    }
  } else {
    fill("answer", make("p", {}, "Every answer is right, so there is nothing to review."));
  }
  changed();
}

/** @param {number} step */
function move(step) {
  const item = current?.queue.items[current.queue.items.indexOf(current.item) + step];
  if (current && item) open({ queue: current.queue, item });
}

function goOn() {
  if (!current || isFaulty(current.item)) return toPoints();
  const item = nextUnmarked(current);
  if (item) return open({ queue: current.queue, item });
  toPoints();
  const finished = `All of ${current.queue.name} is marked. Download marks.csv, or pick another list.`;
  const text = isDone(current.item) ? finished : "This is the last one with no mark.";
  fill("fault", make("span", { className: "finished" }, text));
}

function goBack() {
  const item = undo();
  if (item) open(current?.queue.items.includes(item) ? { ...current, item } : homeOf(item));
}

/** @param {number} pages */
const scroll = (pages) => byId("answer").scrollBy(0, pages * 0.8 * byId("answer").clientHeight);

/** @type {Record<string, () => void>} */
const KEYS = {
  Enter: goOn,
  ArrowDown: () => move(1),
  ArrowUp: () => move(-1),
  PageDown: () => scroll(1),
  PageUp: () => scroll(-1),
  z: goBack,
  "/": () => findBox.focus(),
};

/** @type {(event: KeyboardEvent) => (() => void) | undefined} */
function actionOf({ key, target, shiftKey, ctrlKey, metaKey, altKey, isComposing }) {
  if (ctrlKey || metaKey || altKey || isComposing) return undefined;
  if (key === "Escape") return toPoints;
  if (target === commentBox) return key === "Enter" && !shiftKey ? goOn : undefined;
  if (![pointsBox, document.body, byId("answer")].some((each) => each === target)) return undefined;
  const isTyping = target === pointsBox && pointsBox.selectionStart !== 0;
  if (key === "/" && isTyping) return undefined; // as in 3/4
  const name = key.length === 1 ? key.toLowerCase() : key;
  const act = current?.panel.keys.get(name);
  if (act) return () => (act(), toPoints());
  if (target !== pointsBox && /^[\d.,]$/.test(key)) toPoints(); // and the key is then typed there
  // A letter that does nothing is not typed into the points either.
  return KEYS[name] ?? (/^\p{L}$/u.test(key) ? () => {} : undefined);
}

addEventListener("keydown", (event) => {
  const act = actionOf(event);
  if (!act) return;
  event.preventDefault();
  act();
});

const onlyMine = /** @type {HTMLInputElement} */ (byId("only-mine"));
byId("share").hidden = !items.some((item) => item.given);
byId("next").onclick = goOn;
byId("download").onclick = () => {
  download(onlyMine.checked);
  noteDownload();
  changed();
  const faulty = items.filter(isFaulty);
  if (faulty.length === 0) return isAtRisk() || warn("");
  warn(`marks.csv has no points for ${plural(faulty.length, "answer")} like this one.`);
  open(homeOf(faulty[0]));
};
addEventListener("beforeunload", (event) => isAtRisk() && event.preventDefault());
addEventListener("hashchange", () => open(recalled()));

openStore((item) => {
  if (item === current?.item) current.panel.draw();
  changed();
});
startSearch(openQueue);
open(recalled());
