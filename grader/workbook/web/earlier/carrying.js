/**
 * Copies work from another edition into this one. The other edition keeps its own.
 * @import {Problem, Sheet} from "workbook/checker/types.js"
 * @import {Answer, Find} from "workbook/earlier/finding.js"
 * @import {Store} from "workbook/sheet/store.js"
 * @import {Work} from "workbook/sheet/work.js"
 */

import { findEarlierWork } from "workbook/earlier/finding.js";
import { fitted } from "workbook/sheet/views.js";
import { draftOf, isAnswered, keeping, replaced } from "workbook/sheet/work.js";

/** @type {(work: Work, marks: string[]) => Work} */
const passing = (work, marks) => ({
  ...work,
  passed: [...new Set([...(work.passed ?? []), ...marks])],
});

/** Every draft, earlier version and test word. @type {(here: Work, theirs: Work) => Work} */
function joined(here, theirs) {
  let work = theirs.earlier.reduceRight(keeping, here);
  for (const form of Object.keys(theirs.drafts).map(Number)) {
    if (!isAnswered(theirs, form)) continue;
    work = replaced(work, form, draftOf(theirs, form), "Before earlier work was carried over");
  }
  const words = [...new Set([...here.words, ...theirs.words])];
  return passing({ ...work, form: theirs.form, words }, theirs.passed ?? []);
}

/** @type {(store: Store, answer: Answer, home: Problem) => void} */
export function carry(store, { work, mark }, { id, forms }) {
  store.update(id, (here) => passing(joined(here, fitted(work, forms)), [mark]));
}

/** They are not offered again, but stay in the list. @type {(store: Store, answers: Answer[]) => void} */
export function turnDown(store, answers) {
  for (const { home, mark, work } of answers) {
    if (home) store.update(home.id, (here) => passing(here, [mark, ...(work.passed ?? [])]));
  }
}

/**
 * Fills the unanswered problems for which there is certain work.
 * @type {(sheet: Sheet, store: Store) => {edition: Find["edition"], ids: string[]} | null}
 */
export function carryWhatIsCertain(sheet, store) {
  const finds = findEarlierWork(sheet, store).sort((a, b) => b.edition.opened - a.edition.opened);
  const carried = finds.flatMap(({ edition, answers }) =>
    answers.flatMap((answer) => {
      const { home, isCertain, isNew } = answer;
      if (!home || !isCertain || !isNew) return [];
      if (home.forms.some((_, form) => isAnswered(store.get(home.id), form))) return [];
      carry(store, answer, home);
      return [{ edition, id: home.id }];
    }),
  );
  return carried.length ? { edition: carried[0].edition, ids: carried.map(({ id }) => id) } : null;
}
