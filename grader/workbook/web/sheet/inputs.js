/** The boxes into which formal text is typed. */

import { useRef } from "preact/hooks";
import { html } from "workbook/html.js";

/** @typedef {Event & {currentTarget: HTMLInputElement}} InputEvent */
/** @typedef {HTMLInputElement | HTMLTextAreaElement} TextBox */

/** A phone must not capitalize or correct a regex. */
export const VERBATIM = {
  autocapitalize: "off",
  autocomplete: "off",
  autocorrect: false,
  spellcheck: false,
};

/** @param {{value: string, onText: (text: string) => void, label: string}} props */
export function Box({ value, onText, label, ...rest }) {
  const onInput = (/** @type {InputEvent} */ event) => onText(event.currentTarget.value);
  const props = { ...VERBATIM, ...rest, value, onInput };
  return html`<input type="text" class="formal" aria-label=${label} ...${props} />`;
}

/**
 * Buttons that type a sign into whichever of the boxes within was last used.
 * @param {{signs: string[], children: import("preact").ComponentChildren}} props
 */
export function WithSigns({ signs, children }) {
  const group = useRef(/** @type {HTMLElement | null} */ (null));
  const used = useRef(/** @type {TextBox | null} */ (null));
  const remember = (/** @type {Event} */ { target }) => {
    const isBox = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (isBox) used.current = target;
  };
  const type = (/** @type {string} */ sign) => {
    const found = group.current?.querySelectorAll("input, textarea") ?? [];
    const boxes = /** @type {TextBox[]} */ ([...found]);
    const box = boxes.find((each) => each === used.current) ?? boxes.find((each) => !each.value);
    const target = box ?? boxes[0];
    const end = target.value.length;
    const [from, to] = target === used.current ? [target.selectionStart, target.selectionEnd] : [];
    target.focus();
    target.setRangeText(sign, from ?? end, to ?? end, "end");
    target.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const keepFocus = (/** @type {Event} */ event) => event.preventDefault();
  const button = (/** @type {string} */ sign) =>
    html`<button aria-label=${`Type ${sign}`} onMouseDown=${keepFocus} onClick=${() => type(sign)}>
      ${sign}
    </button>`;
  return html`<div ref=${group} onfocusin=${remember}>
    ${children} ${signs.length > 0 && html`<div class="signs">${signs.map(button)}</div>`}
  </div>`;
}

/** Enter moves on to the next box, as in a spreadsheet. @param {KeyboardEvent} event */
export function nextOnEnter({ key, target, currentTarget, isComposing }) {
  if (key !== "Enter" || isComposing || !(currentTarget instanceof Element)) return;
  const boxes = [...currentTarget.querySelectorAll("input")];
  const index = boxes.findIndex((box) => box === target);
  if (index >= 0) boxes[index + 1]?.focus();
}

/** A list always ends in one blank box, in which to go on. @param {string[]} texts */
export const withBlank = (texts) => [...texts.slice(0, texts.findLastIndex(Boolean) + 1), ""];
