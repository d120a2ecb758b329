/** Builds the page's elements. Strings become text, never markup. */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {object} properties
 * @param {(Node | string | false | null | undefined)[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...present(children));
  return element;
}

/** @type {(children: (Node | string | false | null | undefined)[]) => (Node | string)[]} */
const present = (children) => children.flatMap((child) => child || []);

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(id: string, ...children: (Node | string | false | null | undefined)[]) => void} */
export const fill = (id, ...children) => byId(id).replaceChildren(...present(children));

/** @type {(count: number, noun: string) => string} */
export const plural = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string} text */
export function warn(text) {
  Object.assign(byId("alert"), { textContent: text, hidden: !text });
}
