/**
 * Finds the work from other editions that may belong to this one, and says how sure that is.
 *
 * @import {Problem, Sheet} from "workbook/checker/types.js"
 * @import {Edition, Entry} from "workbook/earlier/editions.js"
 * @import {Store} from "workbook/sheet/store.js"
 * @import {Work} from "workbook/sheet/work.js"
 *
 * @typedef {object} Answer The work on one problem of another edition.
 * @property {string} id There.
 * @property {Work} work
 * @property {string} mark Tells this state of the work from any other.
 * @property {Problem | undefined} home The problem here that it seems to answer.
 * @property {boolean} isCertain Whether `home` is beyond doubt the same problem.
 * @property {boolean} isNew Whether it has a home, and has been neither taken nor turned down.
 * @property {boolean} isReworded Whether `home` asks something else than that problem did.
 *
 * @typedef {{edition: Edition, answers: Answer[], likeness: number}} Find With a `likeness` of 0,
 *   the editions have only some ids in common, as any two homeworks may.
 */

import { itemOf, otherEditions } from "workbook/earlier/editions.js";
import * as storage from "workbook/sheet/storage.js";
import { UNTOUCHED, revived } from "workbook/sheet/work.js";

/** @type {((entry: Entry, problem: Problem) => boolean)[]} The surest first. */
const MATCHES = [
  (entry, { id, asked }) => entry.asked === asked && entry.id === id,
  (entry, { asked }) => entry.asked === asked,
  (entry, { id }) => entry.id === id,
];

/** Pairs an edition's problems with these. @type {(entries: Entry[], problems: Problem[]) => Map<Entry, Problem>} */
function homesOf(entries, problems) {
  const [homes, free] = [new Map(), new Set(problems)];
  for (const matches of MATCHES) {
    for (const entry of entries.filter((each) => !homes.has(each))) {
      const home = [...free].find((problem) => matches(entry, problem));
      if (home && free.delete(home)) homes.set(entry, home);
    }
  }
  return homes;
}

/** A prompt alone may be "See the sheet", week after week. @param {Problem} problem */
const showsItsLanguage = ({ given, examples }) => given.length + examples.length > 0;

/** @param {Work} work */
const textsIn = (work) =>
  Object.values(work.drafts).flatMap(({ text }) => (text.trim() ? [text] : []));

/** @type {(edition: Edition, sheet: Sheet, store: Store, listed: Set<string>) => Find | null} */
function findIn(edition, sheet, store, listed) {
  const homes = homesOf(edition.problems, sheet.problems);
  const unchanged = [...homes].filter(([entry, home]) => entry.asked === home.asked);
  const hasTitle = edition.title === sheet.title;
  if (!hasTitle && homes.size === 0) return null;
  // Problems were added or taken out, but none was changed.
  const hasQuestions =
    unchanged.length === Math.min(edition.problems.length, sheet.problems.length) &&
    unchanged.some(([, home]) => showsItsLanguage(home));

  const answers = edition.problems.flatMap((entry) => {
    const work = !listed.has(entry.item) && revived(storage.read(entry.item) ?? "");
    listed.add(entry.item);
    const home = homes.get(entry);
    const here = home && store.get(home.id);
    const hasId = entry.id === home?.id;
    const isSameSheet = (hasTitle && hasId) || ((hasTitle || hasId) && hasQuestions);
    const isCertain = isSameSheet && entry.asked === home?.asked;
    // With no answer in it, it may still hold test words and earlier versions.
    const isAllThereIs = isCertain && here === UNTOUCHED;
    const isHere = (/** @type {string} */ text) => here && textsIn(here).includes(text);
    if (!work || (textsIn(work).every(isHere) && !isAllThereIs)) return [];
    const mark = storage.fingerprint(JSON.stringify(textsIn(work)));
    // What was only carried to that edition, and never changed there, is older than what is here.
    const isStale = here && textsIn(here).length > 0 && work.passed?.includes(mark);
    const isNew = here !== undefined && !here.passed?.includes(mark) && !isStale;
    const isReworded = entry.asked !== "" && entry.asked !== home?.asked;
    return [{ id: entry.id, work, mark, home, isCertain, isNew, isReworded }];
  });
  // Of an edition from version 1.1, nothing is known but the ids that were answered.
  const shared = edition.title === null ? homes.size / (edition.problems.length + 1) : 0;
  return { edition, answers, likeness: unchanged.length + Number(hasTitle) + shared };
}

/** @type {(sheet: Sheet, store: Store) => Find[]} The most likely first. */
export function findEarlierWork(sheet, store) {
  const listed = new Set(sheet.problems.map(itemOf));
  return otherEditions(sheet)
    .flatMap((edition) => findIn(edition, sheet, store, listed) ?? [])
    .filter(({ answers }) => answers.length > 0)
    .sort((a, b) => b.likeness - a.likeness);
}
