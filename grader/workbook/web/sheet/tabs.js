/** A row of tabs, with the arrow keys that screen readers announce for one. */

import { html } from "workbook/html.js";

/** @param {{names: string[], chosen: string, choose: (name: string) => void, id: string}} props */
export function Tabs({ names, chosen, choose, id }) {
  const onKeyDown = (/** @type {KeyboardEvent} */ event) => {
    const at = names.indexOf(chosen);
    const wanted = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const name = names[(wanted + names.length) % names.length];
    choose(name);
    document.getElementById(`${id}-${name}`)?.focus();
  };
  const tab = (/** @type {string} */ name) =>
    html`<button
      role="tab"
      id=${`${id}-${name}`}
      aria-controls=${id}
      aria-selected=${name === chosen}
      tabindex=${name === chosen ? 0 : -1}
      onClick=${() => choose(name)}
    >
      ${name}
    </button>`;
  return html`<div role="tablist" aria-label="View" onKeyDown=${onKeyDown}>${names.map(tab)}</div>`;
}
