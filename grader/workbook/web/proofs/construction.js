/** A closure construction, run on sample DFAs that the student chooses. */

import { useState } from "preact/hooks";
import { Diagram } from "workbook/canvas/diagram.js";
import { fieldsText } from "workbook/fields/text.js";
import { html } from "workbook/html.js";
import { Preview, Word } from "workbook/proofs/parts.js";
import { useReply } from "workbook/sheet/reply.js";

/** @typedef {import("workbook/proofs/types.js").Shown} Shown */

/** With more states, a drawing needs the whole width. */
const MOST_BESIDE = 6;

/** @param {Pick<Shown, "words" | "hasMore">} props */
function Accepted({ words, hasMore }) {
  if (!words) return null;
  if (words.length === 0) return html`<p>It accepts no string.</p>`;
  const listed = words.map((word, at) => html`${at > 0 && ", "}<${Word} parts=${[word]} />`);
  return html`<p>It accepts ${listed}${hasMore ? ", …" : " and no other string."}</p>`;
}

/** @param {{shown: Shown, label: string, children: import("preact").ComponentChildren}} props */
function Automaton({ shown: { machine, words, hasMore, note }, label, children }) {
  const isLarge = machine && machine.states.length > MOST_BESIDE;
  return html`<figure aria-label=${label} class=${isLarge ? "is-large" : ""}>
    <figcaption>
      ${children} ${note && html`<span class="quiet">${note}</span>`}
      <${Accepted} words=${words} hasMore=${hasMore} />
    </figcaption>
    ${machine && html`<${Diagram} machine=${machine} label=${label} />`}
  </figure>`;
}

/** @param {import("workbook/proofs/types.js").PreviewProps} props */
export function Construction({ problem: { id }, form, values, line }) {
  const [chosen, setChosen] = useState([0, 1]);
  const { text } = fieldsText(form.fields, values);
  const { reply } = useReply(line, "construction", { id, text, chosen });
  const sample = (/** @type {Shown} */ shown, /** @type {number} */ index) => {
    const label = reply?.given.length === 1 ? "Sample DFA" : `Sample DFA ${index + 1}`;
    const choose = (/** @type {Event & {currentTarget: HTMLSelectElement}} */ event) =>
      setChosen(chosen.with(index, event.currentTarget.selectedIndex));
    return html`<${Automaton} shown=${shown} label=${label}>
      <label>
        ${`${label}, for `}
        <select value=${chosen[index]} onChange=${choose}>
          ${reply?.samples.map((about, at) => html`<option value=${at}>${about}</option>`)}
        </select>
      </label>
    <//>`;
  };
  const result = reply?.built
    ? html`<${Automaton} shown=${reply.built} label="Your NFA"><strong>Your NFA.</strong><//>`
    : html`<p class="quiet">Your NFA will show here once the construction can be read.</p>`;
  return html`<${Preview} title="Run it on a sample" line=${line}>
    <div class="automata">${reply?.given.map(sample)} ${reply && result}</div>
  <//>`;
}
