/**
 * A derivation, with a box for each step.
 * @import {Props} from "workbook/fields/controls.js"
 */

import { useLayoutEffect, useRef } from "preact/hooks";
import { DERIVATIONS, rowsOf, stepName, stepsOf } from "workbook/fields/grammars/text.js";
import { html } from "workbook/html.js";
import { Box, withBlank } from "workbook/sheet/inputs.js";

/**
 * @param {{start: string, steps: string[], onSteps: (steps: string[]) => void, marked: string[],
 *   which?: string}} props `which` names it, if it is one of two.
 */
function Steps({ start, steps, onSteps, marked, which }) {
  const list = useRef(/** @type {HTMLElement | null} */ (null));
  const wanted = useRef(-1);
  useLayoutEffect(() => {
    list.current?.querySelectorAll("input")[wanted.current]?.focus();
    wanted.current = -1;
  });
  const texts = withBlank(steps);
  /** A step changes little, so the next begins as a copy. @type {(event: KeyboardEvent, index: number) => void} */
  const copyOnEnter = (event, index) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.stopPropagation();
    if (!texts[index].trim()) return;
    wanted.current = index + 1;
    onSteps(texts.toSpliced(index + 1, 0, texts[index]));
  };
  /** @type {(text: string, index: number) => unknown} */
  const step = (text, index) => {
    const label = stepName(index, which);
    return html`<div class="step">
      <span class="quiet" aria-hidden="true">${index + 1}</span><span aria-hidden="true">⇒</span>
      <${Box}
        label=${label}
        value=${text}
        aria-invalid=${marked.includes(label)}
        onText=${(/** @type {string} */ typed) => onSteps(texts.with(index, typed))}
        onKeyDown=${(/** @type {KeyboardEvent} */ event) => copyOnEnter(event, index)}
      />
      <button
        aria-label=${`Remove ${label.toLowerCase()}`}
        disabled=${index === texts.length - 1}
        onClick=${() => onSteps(texts.toSpliced(index, 1))}
      >
        ×
      </button>
    </div>`;
  };
  return html`<div class="derivation" ref=${list}>
    ${which && html`<p>${which}</p>`}
    <div class="step"><code>${start}</code></div>
    ${texts.map(step)}
  </div>`;
}

/** @param {Props} props */
export function Derivation({ field: { key, choices }, values, set, marked }) {
  const onSteps = (/** @type {string[]} */ steps) => set({ [key]: steps });
  return html`<${Steps}
    ...${{ start: choices[0], steps: stepsOf(values[key]), onSteps, marked }}
  />`;
}

/** @param {Props} props */
export function Derivations({ field: { key, choices }, values, set, marked }) {
  const both = DERIVATIONS.map((_, index) => rowsOf(values[key])[index] ?? []);
  const one = (/** @type {string[]} */ steps, /** @type {number} */ index) =>
    html`<${Steps}
      ...${{ start: choices[0], steps, marked, which: DERIVATIONS[index] }}
      onSteps=${(/** @type {string[]} */ changed) => set({ [key]: both.with(index, changed) })}
    />`;
  return html`<div class="derivations">${both.map(one)}</div>`;
}
