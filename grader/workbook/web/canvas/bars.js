/**
 * The buttons over and under the drawing.
 * @import {Editor} from "workbook/canvas/editor.js"
 */

import { actionsOf } from "workbook/canvas/actions.js";
import { ZOOM_STEP } from "workbook/canvas/keys.js";
import { marksOn } from "workbook/canvas/picture.js";
import { html } from "workbook/html.js";

/**
 * A button with nothing to do is not `disabled`, which would drop the focus from it.
 * @type {(text: string, run: () => void, more?: object) => unknown}
 */
const button = (text, run, more) =>
  html`<button type="button" onClick=${run} ...${more}>${text}</button>`;

/** @param {{editor: Editor}} props */
export function Toolbar({ editor }) {
  const { past, future } = editor.history;
  return html`<div class="canvas-row canvas-tools">
    ${
      editor.editable &&
      html`<div class="canvas-row">
        ${button("Add state", () => editor.addState(), { title: "Alt+N" })}
        ${button("Undo", () => editor.travel("undo"), { "aria-disabled": !past.length })}
        ${button("Redo", () => editor.travel("redo"), { "aria-disabled": !future.length })}
        ${button("Tidy", () => editor.tidy(), { title: "Lay the states out afresh" })}
      </div>`
    }
    <div class="canvas-row canvas-view">
      ${button("−", () => editor.zoom(1 / ZOOM_STEP), { "aria-label": "Zoom out" })}
      ${button("+", () => editor.zoom(ZOOM_STEP), { "aria-label": "Zoom in" })}
      ${button("Fit", () => editor.fit())}
      ${
        editor.editable &&
        button("Help", () => editor.toggleHelp(), { "aria-expanded": editor.helping })
      }
    </div>
  </div>`;
}

/** @type {(mark: import("workbook/canvas/types.js").Mark, canReject: boolean) => string} */
const markText = ({ text, isAllowed }, canReject) =>
  isAllowed ? `${text}: it ${canReject ? "rejects" : "stops"}.` : `⚠ ${text}`;

/** @param {Editor} editor */
function hint({ aim, source, state, edge, typing, machine, props, kind }) {
  if (typing?.isSuggested) return "Enter takes this label, or type another. Escape cancels.";
  if (typing?.moves)
    return `${kind.moves?.hint} Enter keeps the transitions, and Shift+Enter adds one.`;
  if (typing) return "Enter keeps it, and Escape cancels.";
  if (aim) return `Choose the state that the arrow ${aim.kind === "from" ? "leaves" : "goes to"}.`;
  const marks = marksOn(state, props.marks);
  if (marks.length) return marks.map((mark) => markText(mark, kind.roles.length > 0)).join(" ");
  if (source) return `Tap a state to draw an arrow to it from ${source.name}.`;
  if (state) return "Type to rename it.";
  if (edge) return "Drag it, or a dot at its end.";
  if (!machine.states.length) return "";
  if (!machine.states.some(({ start }) => start)) return "⚠ Select a state and press Start.";
  return "For an arrow, drag from a state's rim: to a state, back to itself, or to empty space.";
}

/** @param {{editor: Editor}} props */
export function ActionBar({ editor }) {
  const actions = editor.typing ? [] : actionsOf(editor);
  return html`<div class="canvas-actions" role="group" aria-label="Selection">
    <div class="canvas-row">
      ${actions.map(({ name, keys, run, pressed }) => {
        const act = () => {
          editor.wantsFocus = true;
          run();
        };
        const shortcuts = { title: keys[0], "aria-keyshortcuts": keys.join(" ") };
        return button(name, act, { key: name, "aria-pressed": pressed, ...shortcuts });
      })}
    </div>
    <p>${hint(editor)}</p>
  </div>`;
}
