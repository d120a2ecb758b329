/**
 * Shows the checker's messages, each with the character at fault marked in the student's text.
 *
 * A form's messages use the names on its boxes. Check is shown away from the boxes, so it puts the
 * name in front. Keys are named, and the line quoted, only for YAML that no form can show.
 */

import { html } from "workbook/html.js";
import { quoted } from "workbook/yaml/scalars.js";

/**
 * @typedef {import("workbook/checker/types.js").Message} Message
 * @typedef {{source: string, from: number, width: number}} Excerpt In code points, from 0.
 */

const CONTEXT = 40;

/** @type {(message: Message, text: string) => Excerpt | null} */
export function inText({ line, column, width }, text) {
  const source = text.split("\n")[line - 1];
  return source && column ? { source, from: column - 1, width } : null;
}

/** @type {(message: Message, spot: import("workbook/fields/text.js").Spot) => Excerpt | null} */
export function inValue({ column, width }, { value, column: quote, inBlock }) {
  if (inBlock) return column > quote ? { source: value, from: column - quote - 1, width } : null;
  if (column === quote) return value ? { source: value, from: 0, width: value.length } : null;
  if (column < quote || !quoted(value).startsWith("'")) return null;
  const written = [...quoted(value)].slice(1, column - quote).join("");
  return { source: value, from: [...written.replaceAll("''", "'")].length, width };
}

/** @param {Excerpt} excerpt */
function marked({ source, from, width }) {
  const signs = [...source];
  const to = from + Math.max(width, 1);
  const before = (from > CONTEXT ? "…" : "") + signs.slice(0, from).slice(-CONTEXT).join("");
  const after = signs.slice(to, to + CONTEXT).join("") + (signs.length > to + CONTEXT ? "…" : "");
  const fault = signs.slice(from, to).join("") || " ";
  return html`<code class="excerpt">${before}<mark>${fault}</mark>${after}</code>`;
}

/**
 * @param {{messages: Message[], excerpt?: (message: Message) => Excerpt | null,
 *   onLine?: (message: Message) => void}} props
 */
export function Messages({ messages, excerpt, onLine }) {
  if (messages.length === 0) return null;
  const item = (/** @type {Message} */ message) => {
    const place = excerpt?.(message);
    const link = html`<button class="link" onClick=${() => onLine?.(message)}>
      Line ${message.line}
    </button>`;
    return html`<li class=${`is-${message.style}`}>
      ${onLine && message.line > 0 && link}<span>${message.text}</span>${place && marked(place)}
    </li>`;
  };
  return html`<ul class="sheet-messages">
    ${messages.map(item)}
  </ul>`;
}
