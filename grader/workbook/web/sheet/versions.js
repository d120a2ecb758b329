/** The answers that were replaced, each of which can be brought back. */

import { html } from "workbook/html.js";
import { replaced } from "workbook/sheet/work.js";

/** @param {{id: string, store: import("workbook/sheet/store.js").Store}} props */
export function Versions({ id, store }) {
  const { earlier } = store.get(id);
  if (earlier.length === 0) return null;
  const item = (/** @type {(typeof earlier)[0]} */ { why, form, draft }) => {
    const restore = () =>
      store.update(id, (work) => replaced(work, form, draft, "Before another was brought back"));
    return html`<li>
      <p class="row">${why} <button onClick=${restore}>Bring back</button></p>
      <pre>${draft.text}</pre>
    </li>`;
  };
  return html`<details class="sheet-versions">
    <summary>Earlier versions (${earlier.length})</summary>
    <ul class="sheet-texts">
      ${earlier.map(item)}
    </ul>
  </details>`;
}
