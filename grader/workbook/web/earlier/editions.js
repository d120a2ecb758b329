/**
 * The workbooks that have been opened in this browser. Each build of an assignment that differs in
 * its title or its problems is an edition of its own.
 *
 * In storage, `work:KEY` is the work on one problem, and `edition:KEY` lists an edition's problems.
 * Editions share the work on a problem that has the same title, id and question in both. A page of
 * version 1.1 saved `KEY:problem:ID`, and nothing about the assignment.
 *
 * @import {Problem, Sheet} from "workbook/checker/types.js"
 * @typedef {{id: string, asked: string, item: string}} Entry `item` is where its work is saved.
 * @typedef {{key: string, title: string | null, opened: number, problems: Entry[]}} Edition Of one
 *   from version 1.1, the title is null and `asked` is empty until some page has claimed it.
 */

import * as storage from "workbook/sheet/storage.js";

const FORMER_ITEM = /^([0-9a-f]{24}):problem:(.*)$/s;

/** @param {Problem} problem */
export const itemOf = (problem) => `work:${problem.key}`;

/** @type {(sheet: Sheet, key: string, opened: number, item: typeof itemOf) => boolean} */
function list({ title, problems }, key, opened, item) {
  const entries = problems.map((each) => ({ id: each.id, asked: each.asked, item: item(each) }));
  return storage.write(`edition:${key}`, JSON.stringify({ key, title, opened, problems: entries }));
}

/**
 * Lists this edition. The first page to find its own work from version 1.1 also claims that, so
 * that a second homework with the same title and ids does not take it for its own.
 * @param {Sheet} sheet
 * @returns {boolean} Whether the browser saves.
 */
export function enrol(sheet) {
  const former = sheet.formerKey;
  const formerItem = (/** @type {Problem} */ { id }) => `${former}:problem:${id}`;
  const hasWork = sheet.problems.some((each) => storage.read(formerItem(each)));
  if (hasWork && !storage.read(`edition:${former}`)) list(sheet, former, 0, formerItem);
  return list(sheet, sheet.key, Date.now(), itemOf);
}

/** @param {any} saved */
const isEdition = (saved) =>
  typeof saved?.title === "string" &&
  Array.isArray(saved.problems) &&
  saved.problems.every((/** @type {any} */ each) => typeof each?.item === "string");

/** @type {(sheet: Sheet) => Edition[]} The last opened comes first. */
export function otherEditions(sheet) {
  const names = storage.names();
  /** @type {Edition[]} */
  const listed = names.filter((name) => name.startsWith("edition:")).map(storage.readJson);
  const found = new Map(listed.filter(isEdition).map((each) => [each.key, each]));
  for (const item of names) {
    const [, key, id] = FORMER_ITEM.exec(item) ?? [];
    if (!key) continue;
    const edition = found.get(key) ?? { key, title: null, opened: 0, problems: [] };
    if (edition.title === null) edition.problems.push({ id, asked: "", item });
    found.set(key, edition);
  }
  found.delete(sheet.key);
  return [...found.values()].sort((a, b) => b.opened - a.opened);
}
