/**
 * The field in which a label or a name is typed, beside what it is for.
 * @import {Editor, Typing} from "workbook/canvas/editor.js"
 */

import { useLayoutEffect, useRef } from "preact/hooks";
import { boxOf, clamp, shapeOf, union } from "workbook/canvas/geometry.js";
import { entries, finished, offered, toggled } from "workbook/canvas/labels.js";
import { html } from "workbook/html.js";

/**
 * Puts the field under its state or arrow, or over it, or else under the whole drawing. It never
 * covers the state just tapped, since that tap may be the first half of a double one.
 * @param {HTMLElement} form
 * @param {Editor} editor
 * @param {Typing} typing
 */
function position(form, { scene, camera }, { item }) {
  const arrows = scene.arrows.filter((arrow) => arrow.edge === item);
  const states = "from" in item ? arrows.flatMap((arrow) => [arrow.from, arrow.to]) : [item];
  const box = union([...arrows.map((each) => each.box), ...states.map((s) => boxOf(shapeOf(s)))]);
  const first = camera.toScreen({ x: box.left, y: box.top });
  const last = camera.toScreen({ x: box.right, y: box.bottom });
  const [below, above] = [last.y + 10, first.y - 10 - form.offsetHeight];
  const top = below + form.offsetHeight > camera.height && above >= 0 ? above : below;
  const left = (first.x + last.x - form.offsetWidth) / 2;
  form.style.left = `${clamp(left, 4, camera.width - form.offsetWidth - 4)}px`;
  form.style.top = `${clamp(top, 0, camera.height)}px`;
}

/** @param {{editor: Editor, typing: Typing}} props */
export function Field({ editor, typing }) {
  const form = useRef(/** @type {HTMLDivElement | null} */ (null));
  const { item, text, fault } = typing;
  const isLabel = "from" in item;
  const symbols = isLabel ? offered(editor.props.symbols) : [];
  const example = symbols.slice(0, 2).map((symbol) => symbol.entry);
  const label = finished(text, editor.props.symbols);

  useLayoutEffect(() => {
    if (form.current) position(form.current, editor, typing);
  });
  useLayoutEffect(() => {
    const input = form.current?.querySelector("input");
    input?.focus();
    // A second arrow's label is added to the first's, and anything else is typed over.
    const adding = isLabel && text !== item.label;
    input?.setSelectionRange(adding ? text.length : 0, text.length);
  }, [item]);

  const cancel = () => {
    editor.cancel();
    editor.wantsFocus = true;
  };
  /** @param {KeyboardEvent} event */
  const onKeyDown = (event) => {
    event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === "Escape") cancel();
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
    <div class="canvas-row">
      <input
        aria-label=${isLabel ? "Label" : "Name"}
        aria-invalid=${Boolean(fault)}
        placeholder=${example.length ? `such as ${example.join(",")}` : ""}
        value=${text}
        onInput=${(/** @type {{currentTarget: HTMLInputElement}} */ event) =>
          editor.type(event.currentTarget.value)}
        autocomplete="off"
        autocapitalize="off"
        autocorrect=${false}
        spellcheck=${false}
        enterkeyhint="done"
      />
      <button type="button" onClick=${() => editor.finish("confirmed")}>Done</button>
      <button type="button" aria-label="Cancel" title="Cancel" onClick=${cancel}>×</button>
    </div>
    ${
      symbols.length > 0 &&
      html`<div class="canvas-row canvas-symbols">
        ${symbols.map(
          ({ face, entry }) =>
            html`<button
              type="button"
              aria-pressed=${entries(label).includes(entry)}
              onClick=${() => editor.type(toggled(label, entry))}
            >
              ${face}
            </button>`,
        )}
      </div>`
    }
    ${fault && html`<p class="canvas-fault">${fault}</p>`}
  </div>`;
}
