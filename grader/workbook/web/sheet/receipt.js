/**
 * What is said after a download: above all, which answers in the file would lose points.
 * @import {Answer} from "workbook/sheet/store.js"
 */

import { html } from "workbook/html.js";
import { listed } from "workbook/sheet/phrases.js";
import { STANDINGS } from "workbook/sheet/standings.js";

/**
 * @param {{answers: Answer[], ids: string[], show: (id: string) => void,
 *   standings: import("workbook/sheet/standings.js").Standings}} props `answers` are the file's.
 */
export function Receipt({ answers, ids, standings, show }) {
  const found = answers.map((answer) => ({ id: answer.id, ...standings.of(answer) }));
  const idsWith = (/** @type {string | undefined} */ wanted) =>
    found.filter(({ kind }) => kind === wanted).map(({ id }) => id);
  /** @type {(lead: string, some: string[]) => unknown} */
  const sentence = (lead, some) => some.length > 0 && html`<p>${lead} ${listed(some)}.</p>`;
  const faults = found.flatMap(({ id, kind, reason }) => {
    if (!kind || kind === "fine" || kind === "unknown") return [];
    const { tone, words } = STANDINGS[kind];
    return html`<li>
      <button class="link" onClick=${() => show(id)}>${id}</button>
      <span><strong class=${tone}>${words}${reason ? ":" : "."}</strong> ${reason}</span>
    </li>`;
  });
  const left = ids.filter((id) => answers.every((answer) => answer.id !== id));
  return html`<p>
      Downloading is not handing in: submit answers.yaml where your course asks for it.
    </p>
    ${sentence("It has no answer to", left)}
    ${sentence("Still reading your answer to", idsWith(undefined))}
    ${sentence("This page could not check your answer to", idsWith("unknown"))}
    ${
      faults.length > 0 &&
      html`<p>Mend ${faults.length === 1 ? "this answer" : "these answers"} and download again:</p>
        <ul class="sheet-messages">
          ${faults}
        </ul>`
    }`;
}
