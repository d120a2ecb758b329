/** What the previews share. */

import { html } from "workbook/html.js";

/** The largest number to which a preview can be stepped, as in bridge/proofs.py. */
export const LARGEST = 9;

/**
 * @param {{title: string, controls?: unknown, line: import("workbook/sheet/reply.js").Line,
 *   children: import("preact").ComponentChildren}} props
 */
export function Preview({ title, controls, line, children }) {
  const waiting = {
    starting: "This will show once the checker has started.",
    failed: "This needs the checker, which could not start.",
    ready: "",
  }[line.state];
  return html`<section class="proof-preview" aria-label="Preview">
    <div class="heading"><strong>${title}</strong>${controls}</div>
    ${waiting ? html`<p class="quiet">${waiting}</p>` : children}
  </section>`;
}

/**
 * A button with nothing to do is not `disabled`, which would drop the focus from it.
 * @param {{name: string, shown: number, value: number, least: number, most: number,
 *   onValue: (value: number) => void}} props
 */
export function Stepper({ name, shown, value, least, most, onValue }) {
  /** @type {(label: string, sign: string, next: number) => unknown} */
  const button = (label, sign, next) => {
    const isPast = next < least || next > most;
    const step = () => isPast || onValue(next);
    return html`<button aria-label=${`${label} ${name}`} aria-disabled=${isPast} onClick=${step}>
      ${sign}
    </button>`;
  };
  return html`<span class="stepper">
    ${button("Smaller", "−", value - 1)}
    <span aria-live="polite">${`${name} = ${shown}`}</span>
    ${button("Larger", "+", value + 1)}
  </span>`;
}

/**
 * A word in parts, of which some may be marked.
 * @param {{parts: string[], marked?: number | number[]}} props
 */
export function Word({ parts, marked }) {
  const part = (/** @type {string} */ text, /** @type {number} */ index) =>
    [marked].flat().includes(index) && text ? html`<mark>${text}</mark>` : text;
  return html`<code>${parts.some(Boolean) ? parts.map(part) : "ε"}</code>`;
}
