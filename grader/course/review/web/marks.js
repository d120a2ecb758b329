/**
 * The marks. Each is saved in the browser as it is typed, under a key of its own, so that two tabs
 * do not write over each other. The key holds the digest, so a changed answer starts unmarked.
 */

import { items, problemOf, sheet } from "review/data.js";
import { warn } from "review/dom.js";

/**
 * @typedef {import("review/types.js").Item} Item
 * @typedef {import("review/types.js").Mark} Mark
 *
 * @typedef {object} Saved
 * @property {Mark} mark
 * @property {string} over What the marks files said when it was made.
 * @property {number} at When its comment was written.
 * @property {boolean} downloaded
 */

/** @type {Mark} */
const BLANK = { points: "", comment: "" };
const NOT_SAVED =
  "This browser is not saving your marks. Download marks.csv before you close or reload the page.";

/** @type {Map<Item, Saved>} */
const saved = new Map();
/** @type {Map<Item, Mark>} Marks made here that a marks file has since changed. */
export const superseded = new Map();
/** @type {Map<Item, Mark>[]} */
const history = [];
let isSaving = true;

/** @param {Item} item */
const keyOf = (item) =>
  `automata-grader-review:${JSON.stringify([sheet.title, problemOf(item).id, item.from.keys[0], item.digest])}`;
const byKey = new Map(items.map((item) => [keyOf(item), item]));

/** The number that was typed, before any "/", or null. @param {string} typed */
function numberOf(typed) {
  const text = typed.split("/")[0].trim().replace(",", ".");
  return /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(Number(text).toFixed(4)) : null;
}

/** Without what the way through a marks file may change in a comment. @param {Mark | null} mark */
function said(mark) {
  const comment = (mark?.comment ?? "").replace(/[\s\p{Cf}]/gu, "");
  return JSON.stringify([numberOf(mark?.points ?? ""), comment]);
}

/** @param {Item} item */
export const markOf = (item) => saved.get(item)?.mark ?? item.given ?? BLANK;

/** The item's points, if they are a number that it can have. @param {Item} item */
export function pointsOf(item) {
  const most = problemOf(item).points;
  const [points, outOf = most, ...more] = markOf(item).points.split("/").map(numberOf);
  return points !== null && points <= most && outOf === most && more.length === 0 ? points : null;
}

/** @param {Item} item */
export const isDone = (item) => pointsOf(item) !== null;

/** @param {Item} item */
export const isFaulty = (item) => markOf(item).points.trim() !== "" && !isDone(item);

/** @param {Item} item */
export const timeOf = (item) => saved.get(item)?.at ?? 0;

/** The problems that were marked in this browser. */
export const ownProblems = () => new Set([...saved.keys()].map((item) => item.problem));

/** The marks that are only in this browser. */
export const undownloaded = () =>
  [...saved].filter(([, { mark, over, downloaded }]) => !downloaded && said(mark) !== over).length;

/** Whether closing the page would lose work. */
export const isAtRisk = () => !isSaving && undownloaded() > 0;

/** @type {(item: Item, entry: Saved) => void} */
function store(item, entry) {
  saved.set(item, entry);
  try {
    localStorage.setItem(keyOf(item), JSON.stringify(entry));
  } catch {
    isSaving = false;
    warn(NOT_SAVED);
  }
}

/** @type {(item: Item, mark: Mark) => void} */
function set(item, mark) {
  const at = (markOf(item).comment === mark.comment && timeOf(item)) || Date.now();
  superseded.delete(item);
  store(item, { mark, over: said(item.given), at, downloaded: false });
}

/** Changes to one answer in a row are undone together. @type {(some: Item[], mark: Mark) => void} */
export function give(some, mark) {
  const last = history.at(-1);
  const goesOn = some.length === 1 && last?.size === 1 && last.has(some[0]);
  if (!goesOn) history.push(new Map(some.map((item) => [item, markOf(item)])));
  for (const item of some) set(item, mark);
}

/** Returns the first answer that it changed back. */
export function undo() {
  const before = history.pop();
  before?.forEach((mark, item) => set(item, mark));
  return before && [...before.keys()][0];
}

export function noteDownload() {
  saved.forEach((entry, item) => entry.downloaded || store(item, { ...entry, downloaded: true }));
}

/**
 * A saved mark stands, unless a marks file has said something else since it was made.
 * @type {(item: Item, text: string | null) => void}
 */
function load(item, text) {
  /** @type {Saved} */
  let entry;
  try {
    entry = JSON.parse(text ?? "");
    said(entry.mark);
  } catch {
    return;
  }
  const now = said(item.given);
  if (now === entry.over) saved.set(item, entry);
  else if (!item.given) saved.set(item, { ...entry, over: now, downloaded: false });
  else if (now === said(entry.mark)) store(item, { ...entry, over: now });
  else superseded.set(item, entry.mark);
}

/** @param {(item: Item) => void} changedElsewhere Called when another tab changes a mark. */
export function openStore(changedElsewhere) {
  try {
    for (const key of Object.keys(localStorage)) {
      const item = byKey.get(key);
      if (item) load(item, localStorage.getItem(key));
    }
  } catch {
    isSaving = false;
    warn(NOT_SAVED);
  }
  addEventListener("storage", ({ key, newValue }) => {
    const item = byKey.get(key ?? "");
    if (!item) return;
    load(item, newValue);
    changedElsewhere(item);
  });
}
