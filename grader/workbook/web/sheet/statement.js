/** What a problem asks: its prompt, rules, given machines and examples. */

import { Canvas } from "workbook/canvas/canvas.js";
import { html } from "workbook/html.js";

/** Only for the HTML that the sheet's types mark as safe. @param {{safe: string}} props */
export function Prose({ safe }) {
  return safe && html`<div class="prose" dangerouslySetInnerHTML=${{ __html: safe }}></div>`;
}

/** @param {{problem: import("workbook/checker/types.js").Problem, examples: boolean}} props */
export function Statement({ problem, examples }) {
  const listed = (/** @type {boolean} */ side, /** @type {string} */ lead) => {
    const words = problem.examples.filter(({ accepted }) => accepted === side);
    if (!examples || words.length === 0) return null;
    const codes = words.map(({ word }, at) => [at ? ", " : "", html`<code>${word || "ε"}</code>`]);
    return html`<li>${lead} ${codes}</li>`;
  };
  return html`<div class="sheet-statement">
    <${Prose} safe=${problem.promptHtml} />
    <ul class="rules">
      ${problem.instructions.map((text) => html`<li>${text}</li>`)}
      ${listed(true, "In the language:")} ${listed(false, "Not in it:")}
    </ul>
    <div class="given">
      ${problem.given.map(
        ({ caption, html: safe, machine }) =>
          html`<figure>
            ${caption && html`<figcaption>${caption}</figcaption>`}
            ${machine && html`<${Canvas} machine=${machine} label=${caption || "Given automaton"} />`}
            <${Prose} safe=${safe} />
          </figure>`,
      )}
    </div>
  </div>`;
}
