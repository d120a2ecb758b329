/** What a problem asks: its prompt, rules, given machines and examples. */

import { Diagram } from "workbook/canvas/diagram.js";
import { html } from "workbook/html.js";

/** Only for the HTML that the sheet's types mark as safe. @param {{safe?: string}} props */
export function Prose({ safe }) {
  return safe && html`<div class="prose" dangerouslySetInnerHTML=${{ __html: safe }}></div>`;
}

/**
 * @param {{problem: import("workbook/checker/types.js").Problem,
 *   sheet: import("workbook/checker/types.js").Sheet}} props
 */
export function Statement({ problem, sheet }) {
  const { group, name, points } = problem;
  return html`<div class="sheet-statement">
    ${
      sheet.descriptionHtml &&
      html`<details class="sheet-about" open=${problem === sheet.problems[0]}>
        <summary>About this assignment</summary>
        <div tabindex="0"><${Prose} safe=${sheet.descriptionHtml} /></div>
      </details>`
    }
    ${group && html`<p class="group">${group.name}</p>`}
    <h2 tabindex="-1">
      ${name} <span class="quiet">${points} ${points === 1 ? "point" : "points"}</span>
    </h2>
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
            ${machine && html`<${Diagram} machine=${machine} label=${caption || "Given automaton"} />`}
            <${Prose} safe=${safe} />
          </figure>`,
      )}
    </div>
  </div>`;
}
