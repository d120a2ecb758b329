/**
 * What is said after a download: above all, which answers in the file would lose points.
 * @import {Answer} from "workbook/sheet/store.js"
 */

import { html } from "workbook/html.js";
import { listed } from "workbook/sheet/phrases.js";
import { STANDINGS } from "workbook/sheet/standings.js";

const DOUBT = { tone: "warn", words: "Look again" };
const SET_ASIDE = { tone: "bad", words: "Not in the file" };

/**
 * @param {{answers: Answer[], ids: string[], setAside: string[], show: (id: string) => void,
 *   standings: import("workbook/sheet/standings.js").Standings}} props `answers` are the file's.
 *   `setAside` are problems whose only draft is in a form that is not the chosen one.
 */
export function Receipt({ answers, ids, setAside, standings, show }) {
  const found = answers.map((answer) => ({ id: answer.id, ...standings.of(answer) }));
  const idsWith = (/** @type {string | undefined} */ wanted) =>
    found.filter(({ kind }) => kind === wanted).map(({ id }) => id);
  /** @type {(lead: string, some: string[]) => unknown} */
  const sentence = (lead, some) => some.length > 0 && html`<p>${lead} ${listed(some)}.</p>`;
  /** @type {(id: string, look: {tone: string, words: string}, reason?: string) => unknown} */
  const item = (id, { tone, words }, reason) =>
    html`<li>
      <button class="link" onClick=${() => show(id)}>${id}</button>
      <span><strong class=${tone}>${words}${reason ? ":" : "."}</strong> ${reason}</span>
    </li>`;
  const faults = [
    ...found.flatMap(({ id, kind, reason }) => {
      if (kind === "fine" && reason) return item(id, DOUBT, reason);
      return !kind || kind === "fine" || kind === "unknown"
        ? []
        : item(id, STANDINGS[kind], reason);
    }),
    ...setAside.map((id) => item(id, SET_ASIDE, "Your draft is under another “Answer with”.")),
  ];
  const left = ids.filter((id) => !setAside.includes(id) && answers.every((one) => one.id !== id));
  return html`<p>
      Downloading is not handing in: submit answers.yaml where your course asks for it.
    </p>
    ${sentence("It has no answer to", left)}
    ${sentence("Still reading your answer to", idsWith(undefined))}
    ${sentence("This page could not check your answer to", idsWith("unknown"))}
    ${
      faults.length > 0 &&
      html`<p>
          Look at ${faults.length === 1 ? "this answer" : "these answers"} before you hand in:
        </p>
        <ul class="sheet-messages">
          ${faults}
        </ul>`
    }`;
}
