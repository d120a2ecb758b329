/**
 * Shows the work from other editions: the most likely as an offer, and the rest in a list.
 * @import {Problem} from "workbook/checker/types.js"
 * @import {Edition} from "workbook/earlier/editions.js"
 * @import {Answer, Find} from "workbook/earlier/finding.js"
 * @import {Store} from "workbook/sheet/store.js"
 * @typedef {(news: string | void) => void} Done
 */

import { carry, turnDown } from "workbook/earlier/carrying.js";
import { html } from "workbook/html.js";
import { listed } from "workbook/sheet/phrases.js";
import { draftOf, isAnswered } from "workbook/sheet/work.js";
import { withoutLayout } from "workbook/yaml/machine.js";

/** @param {Edition} edition */
export function describeEdition({ title, opened }) {
  if (title === null || !opened) return "an older workbook";
  const when = new Date(opened).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });
  return `“${title}”, last opened ${when}`;
}

/** @param {Answer[]} answers */
const idsOf = (answers) => answers.flatMap(({ home }) => home?.id ?? []);

/** @type {(answers: Answer[], store: Store) => string[]} */
const displacedBy = (answers, store) => idsOf(answers).filter((id) => isAnswered(store.get(id)));

/** @type {(store: Store, answers: Answer[]) => string} What was done. */
function carryAll(store, answers) {
  const reworded = idsOf(answers.filter(({ isReworded }) => isReworded));
  const displaced = displacedBy(answers, store);
  for (const answer of answers) if (answer.home) carry(store, answer, answer.home);
  return [
    `Your work on ${listed(idsOf(answers))} was carried over.`,
    reworded.length ? `Read ${listed(reworded)} again: the question is not the same.` : "",
    displaced.length ? `What you had for ${listed(displaced)} is under “Earlier versions”.` : "",
  ].join(" ");
}

/** @param {{answers: Answer[], action?: (answer: Answer) => unknown}} props */
function Answers({ answers, action }) {
  const item = (/** @type {Answer} */ answer) => {
    const { id, home, work } = answer;
    const texts = Object.values(work.drafts).map(({ text }) => text);
    const text = draftOf(work).text || texts.find(Boolean) || "";
    return html`<li>
      <p class="row">
        ${home && home.id !== id ? `${id}, now ${home.id}` : id} ${action?.(answer)}
      </p>
      <pre>${withoutLayout(text)}</pre>
    </li>`;
  };
  return html`<ul class="sheet-texts">
    ${answers.map(item)}
  </ul>`;
}

/** The find to offer, if any. @param {Find[]} finds */
export const offerAmong = (finds) =>
  finds.find(({ likeness, answers }) => likeness > 0 && answers.some(({ isNew }) => isNew));

/** @param {{find: Find, store: Store, show: (id: string) => void, done: Done}} props */
export function Offer({ find, store, show, done }) {
  const answers = find.answers.filter(({ isNew }) => isNew);
  const ids = idsOf(answers);
  const displaced = displacedBy(answers, store);
  const take = () => {
    done(carryAll(store, answers));
    show(ids[0]);
  };
  const leave = () => {
    turnDown(store, answers);
    done();
  };
  return html`<section class="sheet-notice is-warn" aria-label="Earlier work">
    <div class="news">
      <p>
        This browser has your work on ${listed(ids)} from ${describeEdition(find.edition)}. It may
        be for another homework, or the question may have changed.
        ${displaced.length > 0 && html` <strong>It would replace your answer to ${listed(displaced)}.</strong>`}
      </p>
      <details>
        <summary>Show that work</summary>
        <${Answers} answers=${answers} />
      </details>
    </div>
    <button class=${displaced.length ? "" : "primary"} onClick=${take}>Carry over</button>
    <button onClick=${leave}>Leave it</button>
  </section>`;
}

/** @param {{finds: Find[], store: Store, inView: Problem, done: Done}} props */
export function OtherWork({ finds, store, inView, done }) {
  if (finds.length === 0) return null;
  /** @type {(text: string, run: () => string | void) => unknown} */
  const button = (text, run) => html`<button onClick=${() => done(run())}>${text}</button>`;
  const alone = (/** @type {Answer} */ answer) =>
    button(`Use for ${inView.id}`, () => carry(store, answer, inView));
  const section = (/** @type {Find} */ { edition, answers }) =>
    html`<p class="row">
        <strong>From ${describeEdition(edition)}</strong>
        ${answers.some(({ home }) => home) && button("Carry over", () => carryAll(store, answers))}
      </p>
      <${Answers} answers=${answers} action=${alone} />`;
  return html`<details class="sheet-versions">
    <summary>Work from other workbooks (${finds.length})</summary>
    ${finds.map(section)}
  </details>`;
}
