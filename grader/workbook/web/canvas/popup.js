/**
 * The frame in which anything is typed: where it stands, and what keeps or cancels the typing.
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Typing} from "workbook/canvas/typing.js"
 */

import { useLayoutEffect } from "preact/hooks";
import { boxOf, shapeOf, union } from "workbook/canvas/geometry.js";
import { placeNear } from "workbook/canvas/overlay.js";
import { html } from "workbook/html.js";

/** A phone must not capitalize or correct a symbol. */
export const AS_TYPED = {
  autocomplete: "off",
  autocapitalize: "off",
  autocorrect: false,
  spellcheck: false,
};

/** The state, or the arrow with both its states. @type {(editor: Editor, typing: Typing) => import("workbook/canvas/geometry.js").Box} */
function boxAbout({ scene }, { item }) {
  const arrows = scene.arrows.filter((arrow) => arrow.edge === item);
  const states = "from" in item ? arrows.flatMap((arrow) => [arrow.from, arrow.to]) : [item];
  return union([...arrows.map((each) => each.box), ...states.map((s) => boxOf(shapeOf(s)))]);
}

/** @param {Editor} editor */
function cancel(editor) {
  const after = editor.typing?.after ?? null;
  editor.cancel();
  editor.select(after);
}

/** @param {{editor: Editor}} props */
export function DoneOrCancel({ editor }) {
  return html`<button type="button" onClick=${() => editor.finish("confirmed")}>Done</button>
    <button type="button" aria-label="Cancel" title="Cancel" onClick=${() => cancel(editor)}>
      ×
    </button>`;
}

/**
 * @param {{editor: Editor, typing: Typing, form: {current: HTMLDivElement | null},
 *   children: import("preact").ComponentChildren}} props
 */
export function Popup({ editor, typing, form, children }) {
  const { item } = typing;
  useLayoutEffect(() => {
    if (form.current) placeNear(form.current, editor, boxAbout(editor, typing), true);
  });
  /** @param {KeyboardEvent} event */
  const onKeyDown = (event) => {
    event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === "Escape") cancel(editor);
    if (event.key === "Enter" && event.target instanceof HTMLInputElement) {
      event.preventDefault();
      editor.finish("confirmed");
    }
  };
  /** @param {FocusEvent} event */
  const onLeave = ({ relatedTarget }) => {
    const within = relatedTarget instanceof Node && form.current?.contains(relatedTarget);
    if (!within && document.hasFocus() && editor.typing?.item === item) editor.finish("left");
  };
  /** @param {MouseEvent} event */
  const keepCaret = (event) => {
    if (!(event.target instanceof HTMLInputElement)) event.preventDefault();
  };

  return html`<div
    class="canvas-field"
    role="group"
    aria-label=${editor.describe(typing.machine, item)}
    ref=${form}
    onKeyDown=${onKeyDown}
    onfocusout=${onLeave}
    onMouseDown=${keepCaret}
  >
    ${children}
  </div>`;
}
