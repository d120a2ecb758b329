/**
 * What the checker said of an answer, kept so that it is there at once after a reload. It holds
 * only for the same text in the same build of the page, since a rule or the key may have changed.
 * @import {Sheet} from "workbook/checker/types.js"
 */

import * as storage from "workbook/sheet/storage.js";

/** @template T */
export class Remembered {
  /** @param {Sheet} sheet @param {string} kind */
  constructor(sheet, kind) {
    this.build = sheet.build;
    this.items = new Map(sheet.problems.map(({ id, key }) => [id, `${kind}:${key}`]));
  }

  /** @type {(id: string, text: string) => T | undefined} */
  get(id, text) {
    const saved = storage.readJson(this.items.get(id) ?? "");
    return saved?.about === storage.fingerprint(this.build + text) ? saved.said : undefined;
  }

  /** @type {(id: string, text: string, said: T) => void} */
  set(id, text, said) {
    const about = storage.fingerprint(this.build + text);
    storage.write(this.items.get(id) ?? "", JSON.stringify({ about, said }));
  }
}
