/**
 * The field for the label of a pushdown automaton's arrow: a row of three boxes for each move.
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Typing} from "workbook/canvas/typing.js"
 */

import { useLayoutEffect, useRef } from "preact/hooks";
import { AS_TYPED, DoneOrCancel, Popup } from "workbook/canvas/popup.js";
import { PARTS, labelOf, nothing, partsOf, symbolsFor } from "workbook/canvas/pushdown/moves.js";
import { html } from "workbook/html.js";

/** What stands after each part. */
const BETWEEN = [",", "→", ""];
/** Typing this ends a part, so that a move can be typed as it is written. Alone, a sign is a symbol. */
const ENDS = [/(?<=^[^"].*),$/, /(?:->|→|(?<=^[^"].*)[,/;])$/];
const BLANK = ["", "", ""];

/** @param {{editor: Editor, typing: Typing}} props */
export function MovesField({ editor, typing }) {
  const form = useRef(/** @type {HTMLDivElement | null} */ (null));
  const rules = editor.props;
  // Keys can come faster than the field is drawn, so each handler asks the editor.
  const moves = () => editor.typing?.moves ?? [];
  const boxes = () => [...(form.current?.querySelectorAll("input") ?? [])];
  const firstOf = (/** @type {number} */ row) => row * PARTS.length;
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
    editor.type(labelOf(changed, rules));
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
    const pasted = partsOf(text);
    if (part === 0 && pasted[0] !== text) return change(moves().with(row, pasted));
    const kept = part < ENDS.length ? text.replace(ENDS[part], "") : text;
    put(row, part, kept === text ? text.trimStart() : kept.trim(), kept !== text);
  };
  /** A move reads and pops one symbol, as a rule, but may push many. @param {string} symbol */
  const press = (symbol) => {
    const [row, part] = [Math.floor(used.current / PARTS.length), used.current % PARTS.length];
    const isLast = part === PARTS.length - 1;
    const before = moves()[row][part];
    const adds = isLast && ![symbol, before].includes(nothing(rules));
    put(row, part, adds ? before + symbol : symbol, !isLast);
  };
  const add = () => {
    wanted.current = firstOf(moves().length);
    change([...moves(), BLANK]);
  };
  /** The first box takes the focus, which would otherwise leave with the row. @param {number} row */
  const remove = (row) => {
    boxes()[0].focus();
    change(moves().length > 1 ? moves().toSpliced(row, 1) : [BLANK]);
  };
  /** @param {KeyboardEvent} event */
  const addOnShiftEnter = (event) => {
    if (event.key !== "Enter" || !event.shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    add();
  };

  /** @type {(parts: string[], row: number) => unknown} */
  const move = (parts, row) =>
    html`${parts.map(
        (text, part) =>
          html`<input
              aria-label=${`${PARTS[part]}, move ${row + 1}`}
              placeholder=${parts.some(Boolean) ? nothing(rules) : ""}
              value=${text}
              onFocus=${() => (used.current = firstOf(row) + part)}
              onInput=${(/** @type {{currentTarget: HTMLInputElement}} */ event) =>
                type(row, part, event.currentTarget.value)}
              enterkeyhint="done"
              ...${AS_TYPED}
            />${BETWEEN[part] && html`<span aria-hidden="true">${BETWEEN[part]}</span>`}`,
      )}
      <button type="button" aria-label=${`Remove move ${row + 1}`} onClick=${() => remove(row)}>
        −
      </button>`;
  return html`<${Popup} ...${{ editor, typing, form }}>
    <div class="canvas-moves" onKeyDown=${addOnShiftEnter}>
      ${PARTS.map((name) => html`<small aria-hidden="true">${name}</small>`)}
      ${typing.moves?.map(move)}
    </div>
    <div class="canvas-row canvas-symbols">
      ${symbolsFor(typing.machine, rules).map(
        (symbol) => html`<button type="button" onClick=${() => press(symbol)}>${symbol}</button>`,
      )}
    </div>
    <div class="canvas-row">
      <button type="button" class="canvas-add" onClick=${add}>Add a move</button>
      <${DoneOrCancel} editor=${editor} />
    </div>
  <//>`;
}
