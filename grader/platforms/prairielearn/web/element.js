/**
 * <automaton-canvas>: the workbook's canvas around a hidden form field. It is a custom element
 * because PrairieLearn adds older submissions, and external results, after the page has loaded.
 *
 * The field arrives holding the saved drawing and is written only when the student changes that.
 * So a page on which this script fails hands the drawing in again, and a page that is only looked
 * at has no unsaved changes to warn of.
 * @import {Machine} from "workbook/canvas/types.js"
 */

import { render } from "preact";
import { EMPTY, fieldValue, machineIn } from "prairielearn/field.js";
import { Canvas } from "workbook/canvas/canvas.js";
import { html } from "workbook/html.js";

class AutomatonCanvas extends HTMLElement {
  connectedCallback() {
    const field = this.querySelector("input");
    const notice = this.querySelector(".automaton-notice");
    if (!field || !notice) return; // it has already started, and was only moved
    const root = document.createElement("div");
    notice.after(root);
    this.show(root, field, machineIn(field.value));
    notice.remove();
    this.addEventListener("keydown", keepEnter, { capture: true });
  }

  /**
   * @param {HTMLElement} root
   * @param {HTMLInputElement} field
   * @param {Machine | null} machine
   */
  show(root, field, machine) {
    const editable = this.hasAttribute("data-editable");
    const rules = JSON.parse(this.dataset.rules ?? "{}");
    /** @param {Machine} changed */
    const change = (changed) => {
      field.value = fieldValue(changed, rules);
      this.show(root, field, changed);
    };
    let drawing = html`<p>Nothing was drawn.</p>`;
    if (!machine) {
      drawing = html`<p class="alert alert-danger">
        This drawing is damaged and cannot be shown.
      </p>`;
    } else if (editable || machine.states.length) {
      drawing = html`<${Canvas}
        ...${rules}
        machine=${machine}
        onChange=${editable ? change : undefined}
        label=${this.dataset.label}
      />`;
    }
    const clear = html`<button
      type="button"
      class="btn btn-outline-secondary btn-sm automaton-clear"
      onClick=${() => change(EMPTY)}
    >
      Clear drawing
    </button>`;
    render([drawing, editable && clear], root);
  }
}

/** Enter in any input would submit the question. @param {KeyboardEvent} event */
function keepEnter(event) {
  const inInput = event.target instanceof HTMLInputElement;
  if (event.key === "Enter" && inInput && !event.isComposing) event.preventDefault();
}

/** The canvas keeps a label when its box loses the focus, which a tap on a button may not take. */
function finishTyping() {
  const focused = document.activeElement;
  if (focused instanceof HTMLInputElement && focused.closest("automaton-canvas")) focused.blur();
}

// Both come before PrairieLearn's own listeners, which read the form.
window.addEventListener("submit", finishTyping, { capture: true });
window.addEventListener("beforeunload", finishTyping, { capture: true });
customElements.define("automaton-canvas", AutomatonCanvas);
