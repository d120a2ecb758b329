/**
 * What the player shows of one step, for each kind of machine.
 * @import {Run} from "workbook/checker/types.js"
 *
 * @typedef {object} View
 * @property {unknown} [word] With the part that has been read.
 * @property {string} where
 * @property {string} [afterword] Follows the outcome, at the last step.
 * @property {unknown} [memory] A stack, tapes, or the output so far.
 * @property {boolean} [isLong] Whether such a run may take far more steps than its word has symbols.
 */

import { html } from "workbook/html.js";
import { Tapes } from "workbook/runs/tapes.js";

/** With its top on the left, as in a move. @param {{top: string[], height: number}} props */
function Stack({ top, height }) {
  const more = height - top.length;
  return html`<div class="stack" role="group" aria-label="Stack">
    <span class="quiet">Stack, top first</span>
    ${top.map((symbol) => html`<code>${symbol}</code>`)} ${height === 0 && html`<span>empty</span>`}
    ${more > 0 && html`<span>and ${more} more</span>`}
  </div>`;
}

/** What the latest step gave is lit. @param {{pieces: string[]}} props */
function Output({ pieces }) {
  return html`<div class="output" role="group" aria-label="Output so far">
    <span class="quiet">Output so far</span>
    <code>${pieces.slice(0, -1).join("")}<mark>${pieces.at(-1)}</mark></code>
    ${!pieces.some(Boolean) && html`<span>none</span>`}
  </div>`;
}

/** @type {(run: Run, step: number) => View} */
export function viewOfStep(run, step) {
  const { states, read = step, number, move, stack, tapes, output } = run.steps[step];
  const place = states.length ? `in ${states.join(", ")}` : "no state is left";
  const where = move ? `${place} after ${move}` : place;
  if (tapes) {
    const [now, end] = [number, run.steps.at(-1)?.number].map((n) => n?.toLocaleString("en"));
    return {
      where: `Step ${now} of ${end}: ${where}`,
      memory: html`<${Tapes} key=${run.word} run=${run} tapes=${tapes} />`,
      isLong: true,
    };
  }
  const signs = [...run.word];
  const word = html`<code class="tape" aria-hidden="true">
    <span>${signs.slice(0, read).join("")}</span>${signs.slice(read).join("") || (read ? "" : "ε")}
  </code>`;
  const view = { word, where: `${read} of ${signs.length} read: ${where}` };
  if (stack) {
    // Only one of the runs is shown.
    const afterword = run.accepted ? "" : ". No other run accepts it either.";
    return { ...view, afterword, memory: html`<${Stack} ...${stack} />` };
  }
  if (output === undefined) return view;
  const pieces = run.steps.slice(0, step + 1).map((each) => each.output);
  return { ...view, memory: html`<${Output} pieces=${pieces} />` };
}
