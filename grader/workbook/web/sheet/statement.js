/** What a problem asks: its prompt, rules, given machines and examples. */

import { Canvas } from "workbook/canvas/canvas.js";
import { html } from "workbook/html.js";

/** Only for the HTML that the sheet's types mark as safe. @param {{safe?: string}} props */
export function Prose({ safe }) {
  return safe && html`<div class="prose" dangerouslySetInnerHTML=${{ __html: safe }}></div>`;
}

/** @param {{problem: import("workbook/checker/types.js").Problem}} props */
export function Statement({ problem }) {
  return html`<div class="sheet-statement">
    <${Prose} safe=${problem.group?.promptHtml} />
    <${Prose} safe=${problem.promptHtml} />
    <ul class="rules">
      ${problem.instructions.map((text) => html`<li>${text}</li>`)}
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
