/** The box for a grammar's rules. Its lines are numbered, so that a message can name one. */

import { lineName } from "workbook/fields/grammars/text.js";
import { textsOf } from "workbook/fields/text.js";
import { html } from "workbook/html.js";
import { VERBATIM } from "workbook/sheet/inputs.js";

const FEWEST_ROWS = 5;

/** @param {import("workbook/fields/controls.js").Props} props */
export function Grammar({ field: { key, label }, values, set, marked }) {
  const value = textsOf(values[key])[0] ?? "";
  const lines = value.split("\n");
  const onInput = (/** @type {Event & {currentTarget: HTMLTextAreaElement}} */ event) =>
    set({ [key]: event.currentTarget.value });
  const number = (/** @type {string} */ _, /** @type {number} */ index) =>
    html`<div class=${marked.includes(lineName(index)) ? "marked" : ""}>${index + 1}</div>`;
  return html`<div class="grammar">
    <div class="numbers" aria-hidden="true">${lines.map(number)}</div>
    <textarea
      class="formal"
      aria-label=${label}
      rows=${Math.max(lines.length + 1, FEWEST_ROWS)}
      wrap="off"
      ...${{ ...VERBATIM, value, onInput }}
    ></textarea>
  </div>`;
}
