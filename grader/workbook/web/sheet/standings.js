/**
 * Whether each answer can be read and keeps the rules. The page finds this out unasked.
 * @import {Checker, Sheet, Standing} from "workbook/checker/types.js"
 * @import {Answer} from "workbook/sheet/store.js"
 */

import { Remembered } from "workbook/sheet/remembered.js";
import { withoutLayout } from "workbook/yaml/machine.js";

/** @type {Record<Standing["kind"], {sign: string, tone: string, words: string}>} */
export const STANDINGS = {
  fine: { sign: "●", tone: "neutral", words: "Answered" },
  blank: { sign: "–", tone: "warn", words: "Holds no answer" },
  unreadable: { sign: "!", tone: "bad", words: "Cannot be graded" },
  rule: { sign: "!", tone: "bad", words: "Breaks a rule" },
  example: { sign: "✗", tone: "bad", words: "Fails an example" },
  too_large: { sign: "?", tone: "warn", words: "Too large to decide" },
  unknown: { sign: "●", tone: "neutral", words: "Not checked" },
};

/** Moving a state changes nothing here. @type {(answer: Answer) => string} */
const keyOf = ({ id, text }) => `${id}\n${withoutLayout(text)}`;

export class Standings {
  /** @type {Map<string, Standing>} By `keyOf`. */
  #known = new Map();
  /** @type {Set<string>} */
  #asked = new Set();
  /** @type {Map<string, Standing>} By id: the last to be found. */
  #latest = new Map();
  #checker;
  #remembered;
  onChange = () => {};

  /** @param {Sheet} sheet @param {Checker} checker @param {Answer[]} answers As they were saved. */
  constructor(sheet, checker, answers) {
    this.#checker = checker;
    this.#remembered = /** @type {Remembered<Standing>} */ (new Remembered(sheet, "standing"));
    for (const { id, text } of answers) {
      const standing = this.#remembered.get(id, withoutLayout(text));
      if (standing) this.note({ id, text }, standing);
    }
  }

  /** @param {Answer} answer */
  of(answer) {
    return this.#known.get(keyOf(answer));
  }

  /** For a label that must not flicker at each keystroke. @param {Answer} answer */
  ofOrBefore(answer) {
    return this.of(answer) ?? this.#latest.get(answer.id);
  }

  /** @type {(answer: Answer, standing: Standing) => void} */
  note(answer, standing) {
    this.#known.set(keyOf(answer), standing);
    this.#latest.set(answer.id, standing);
    if (standing.kind !== "unknown") {
      this.#remembered.set(answer.id, withoutLayout(answer.text), standing);
    }
    this.onChange();
  }

  /** Reads those that are new, one at a time, so that Check need not wait. @param {Answer[]} answers */
  async learn(answers) {
    for (const answer of answers) {
      const key = keyOf(answer);
      if (this.#asked.has(key)) continue;
      const known = this.of(answer);
      this.#asked.add(key);
      const isKnown = known && known.kind !== "unknown";
      this.note(answer, isKnown ? known : await this.#read(answer));
      this.#asked.delete(key);
    }
  }

  /** @type {(answer: Answer) => Promise<Standing>} */
  #read(answer) {
    return this.#checker.call("read", answer).then(
      ({ standing }) => standing,
      () => ({ kind: "unknown", reason: "" }),
    );
  }
}
