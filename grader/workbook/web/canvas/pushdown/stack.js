/**
 * What a drawing of a pushdown automaton cannot show: its first stack, and how it accepts.
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Machine} from "workbook/canvas/types.js"
 */

import { AS_TYPED } from "workbook/canvas/popup.js";
import { html } from "workbook/html.js";

/** @type {Record<string, string>} */
const MODES = {
  final_state: "final state",
  empty_stack: "empty stack",
  both: "final state and empty stack",
};

/** Whatever of the two is stated. @param {Machine} machine */
export function stackNote({ stack = "", acceptBy }) {
  const first = stack.trim() && `Stack at first: ${stack.trim()}.`;
  return [first, acceptBy && `Accepts by ${MODES[acceptBy]}.`].filter(Boolean).join(" ");
}

/**
 * The statement says how to accept, so that is offered only for an answer that came with a way of
 * its own, and only if the problem lets it have one.
 * @param {{editor: Editor}} props
 */
export function StackBar({ editor }) {
  const { machine } = editor;
  const acceptBy = editor.props.pushdown?.acceptBy ? "" : machine.acceptBy;
  if (!editor.editable) {
    const note = stackNote({ ...machine, acceptBy });
    return note && html`<p class="canvas-bar">${note}</p>`;
  }
  /** @type {(key: "stack" | "acceptBy") => (event: {currentTarget: {value: string}}) => void} */
  const set = (key) => (event) =>
    editor.commit({ ...editor.machine, [key]: event.currentTarget.value }, "", key);
  // To the canvas, a letter would be the new name of the selected state.
  const keepKeys = (/** @type {KeyboardEvent} */ event) => event.stopPropagation();
  return html`<div class="canvas-row canvas-bar" onKeyDown=${keepKeys}>
    <label>
      Stack at first
      <input value=${machine.stack ?? ""} onInput=${set("stack")} ...${AS_TYPED} />
    </label>
    ${
      acceptBy &&
      html`<label>
        Accepts by
        <select value=${acceptBy} onChange=${set("acceptBy")}>
          ${Object.entries(MODES).map(([mode, words]) => html`<option value=${mode}>${words}</option>`)}
        </select>
      </label>`
    }
    <small>If blank: empty, or the symbol that you pop but never push.</small>
  </div>`;
}
