/**
 * Holds all the work, and saves each change at once. Problems are saved one by one and tabs follow
 * each other, so a tab left open cannot undo what is done in another.
 */

import { enrol, itemOf } from "workbook/earlier/editions.js";
import * as storage from "workbook/sheet/storage.js";
import { fitted } from "workbook/sheet/views.js";
import { UNTOUCHED, draftOf, isAnswered, keeping, revived } from "workbook/sheet/work.js";

/**
 * @typedef {import("workbook/sheet/work.js").Work} Work
 * @typedef {{id: string, text: string}} Answer
 */

export class Store {
  /** @type {Map<string, Work>} */
  #works = new Map();
  /** @type {Map<string, string | null>} What storage held when this tab last looked. */
  #seen = new Map();
  /** @type {Set<string>} Problems last changed by another tab. */
  #followed = new Set();
  /** @type {Set<string>} */
  #unsaved = new Set();
  #sheet;
  #problems;
  blocked = false;
  /** The last problem that another tab changed. */
  changedElsewhere = "";
  onChange = () => {};

  /** @param {import("workbook/checker/types.js").Sheet} sheet */
  constructor(sheet) {
    this.#sheet = sheet;
    this.#problems = Object.fromEntries(sheet.problems.map((each) => [each.id, each]));
    for (const { id } of sheet.problems) this.#works.set(id, this.#news(id) ?? UNTOUCHED);
    this.blocked = !enrol(sheet);
    addEventListener("storage", () => this.#follow());
  }

  get saved() {
    return !this.blocked && this.#unsaved.size === 0;
  }

  get lastInView() {
    const { key, formerKey } = this.#sheet;
    return storage.read(`${key}:view`) ?? storage.read(`${formerKey}:view`) ?? "";
  }

  set lastInView(id) {
    storage.write(`${this.#sheet.key}:view`, id);
  }

  /** The fingerprint of the file. */
  get lastDownloaded() {
    return storage.read(`${this.#sheet.key}:downloaded`) ?? "";
  }

  set lastDownloaded(fingerprint) {
    storage.write(`${this.#sheet.key}:downloaded`, fingerprint);
  }

  /** @param {string} id */
  get(id) {
    return this.#works.get(id) ?? UNTOUCHED;
  }

  /** What would be handed in now. @returns {Answer[]} */
  answers() {
    const ids = this.#sheet.problems.map(({ id }) => id).filter((id) => isAnswered(this.get(id)));
    return ids.map((id) => ({ id, text: draftOf(this.get(id)).text }));
  }

  /** A change that the student made. @param {string} id @param {(work: Work) => Work} change */
  update(id, change) {
    const mine = this.get(id);
    const theirs = this.#news(id);
    const work = change(mine);
    this.#works.set(id, theirs ? this.#merged(id, work, theirs) : work);
    this.#followed.delete(id);
    const saved = JSON.stringify(this.get(id));
    if (storage.write(itemOf(this.#problems[id]), saved)) {
      this.#seen.set(id, saved);
      this.#unsaved.delete(id);
    } else {
      this.#unsaved.add(id);
    }
    this.onChange();
  }

  /**
   * A change that only follows from the work. A tab that is following must not save it, or it
   * would send old text back to the tab in which the student is typing.
   * @param {string} id @param {(work: Work) => Work} change
   */
  derive(id, change) {
    if (!this.#followed.has(id)) return this.update(id, change);
    this.#works.set(id, change(this.get(id)));
    this.onChange();
  }

  #follow() {
    for (const { id } of this.#sheet.problems) {
      const theirs = this.#news(id);
      if (!theirs) continue;
      // The first change from elsewhere keeps what this tab had; later ones only continue it.
      const continued = this.#followed.has(id);
      const earlier = [...this.get(id).earlier, ...theirs.earlier].reduceRight(keeping, {
        ...theirs,
        earlier: [],
      });
      this.#works.set(id, continued ? earlier : this.#merged(id, earlier, this.get(id)));
      this.#followed.add(id);
    }
    this.onChange();
  }

  /** @param {string} id @param {Work} newer @param {Work} older */
  #merged(id, newer, older) {
    if (draftOf(newer).text === draftOf(older).text) return newer;
    this.changedElsewhere = id;
    const why = "Before a change in another tab";
    return keeping(newer, { why, form: older.form, draft: draftOf(older) });
  }

  /** The saved work, if this tab has not seen it yet. @param {string} id */
  #news(id) {
    const problem = this.#problems[id];
    const saved = storage.read(itemOf(problem));
    if (saved === null || saved === this.#seen.get(id)) return null;
    this.#seen.set(id, saved);
    const work = revived(saved);
    return work && fitted(work, problem.forms);
  }
}
