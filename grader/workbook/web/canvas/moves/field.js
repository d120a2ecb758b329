/**
 * The field for a label that is made of moves: a row for each, with a box for each of its parts.
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Key, Moves} from "workbook/canvas/moves/types.js"
 * @import {Typing} from "workbook/canvas/typing.js"
 */

import { useLayoutEffect, useRef } from "preact/hooks";
import { labelOf, partsOf } from "workbook/canvas/moves/lines.js";
import { AS_TYPED, DoneOrCancel, Popup } from "workbook/canvas/popup.js";
import { html } from "workbook/html.js";

/** @param {{editor: Editor, typing: Typing, style: Moves}} props */
export function MovesField({ editor, typing, style }) {
  const form = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [machine, rules, count] = [typing.machine, editor.props, style.parts.length];
  const blank = style.parts.map(() => "");
  // Keys can come faster than the field is drawn, so each handler asks the editor.
  const moves = () => editor.typing?.moves ?? [];
  const boxes = () => [...(form.current?.querySelectorAll("input") ?? [])];
  const firstOf = (/** @type {number} */ row) => row * count;
  /** The box to focus once it has been drawn. */
  const wanted = useRef(/** @type {number | null} */ (null));
  /** The box into which the buttons type. */
  const used = useRef(0);

  useLayoutEffect(() => {
    const box = boxes()[firstOf(moves().length - 1)];
    box?.focus();
    // A move that was there already has all its parts, and is typed over.
    if (moves().at(-1)?.every(Boolean)) box?.select();
  }, [typing.item]);
  useLayoutEffect(() => {
    if (wanted.current !== null) boxes()[wanted.current]?.focus();
    wanted.current = null;
  });

  // On a phone it is often under the drawing, where Done would be out of sight.
  useLayoutEffect(() => {
    form.current?.scrollIntoView({ block: "nearest" });
  }, [typing.item, typing.moves?.length]);

  /** @param {string[][]} changed */
  const change = (changed) => {
    if (editor.typing) editor.typing = { ...editor.typing, moves: changed };
    editor.type(labelOf(style, changed, machine, rules));
  };
  /** @type {(row: number, part: number, text: string, isEnded: boolean) => void} */
  const put = (row, part, text, isEnded) => {
    change(moves().with(row, moves()[row].with(part, text)));
    if (!isEnded) return;
    const next = boxes()[firstOf(row) + part + 1];
    next.focus();
    next.select();
  };
  /** @type {(row: number, part: number, text: string) => void} */
  const type = (row, part, text) => {
    const pasted = partsOf(style, text);
    if (part === 0 && pasted[0] !== text) return change(moves().with(row, pasted));
    const { end } = style.parts[part];
    const kept = end ? text.replace(end, "") : text;
    put(row, part, kept === text ? text.trimStart() : kept.trim(), kept !== text);
  };
  /** @param {Key} key */
  const press = (key) => {
    const [row, part] = [Math.floor(used.current / count), key.part ?? used.current % count];
    const { text, isFull } = style.pressed(moves()[row][part], key.text, part, machine, rules);
    put(row, part, text, isFull && part < count - 1);
  };
  const add = () => {
    wanted.current = firstOf(moves().length);
    change([...moves(), blank]);
  };
  /** The first box takes the focus, which would otherwise leave with the row. @param {number} row */
  const remove = (row) => {
    boxes()[0].focus();
    change(moves().length > 1 ? moves().toSpliced(row, 1) : [blank]);
  };
  /** @param {KeyboardEvent} event */
  const addOnShiftEnter = (event) => {
    if (event.key !== "Enter" || !event.shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    add();
  };

  /** @type {(parts: string[], row: number) => unknown} */
  const move = (parts, row) => {
    const implied = parts.some(Boolean) ? style.completed(parts, machine, rules) : blank;
    return html`${style.parts.map(
        ({ name, after }, part) =>
          html`<input
              aria-label=${`${name}, transition ${row + 1}`}
              placeholder=${implied[part]}
              value=${parts[part]}
              onFocus=${() => (used.current = firstOf(row) + part)}
              onInput=${(/** @type {{currentTarget: HTMLInputElement}} */ event) =>
                type(row, part, event.currentTarget.value)}
              enterkeyhint="done"
              ...${AS_TYPED}
            />${after && html`<span aria-hidden="true">${after}</span>`}`,
      )}
      <button
        type="button"
        aria-label=${`Remove transition ${row + 1}`}
        onClick=${() => remove(row)}
      >
        −
      </button>`;
  };
  const button = (/** @type {Key} */ key) =>
    html`<button type="button" onClick=${() => press(key)}>
      ${key.text}${key.name && html` <small>${key.name}</small>`}
    </button>`;
  const columns = style.parts.map(({ width }) => `${width}fr auto`).join(" ");
  return html`<${Popup} ...${{ editor, typing, form }}>
    <div
      class="canvas-moves"
      style=${{ gridTemplateColumns: columns }}
      onKeyDown=${addOnShiftEnter}
    >
      ${style.parts.map(({ name }) => html`<small aria-hidden="true">${name}</small>`)}
      ${typing.moves?.map(move)}
    </div>
    ${style
      .keys(machine, rules)
      .map((keys) => html`<div class="canvas-row canvas-symbols">${keys.map(button)}</div>`)}
    <div class="canvas-row">
      <button type="button" class="canvas-add" onClick=${add}>Add a transition</button>
      <${DoneOrCancel} editor=${editor} />
    </div>
  <//>`;
}
