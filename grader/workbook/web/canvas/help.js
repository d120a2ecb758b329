/** The list of gestures and keys. */

import { useLayoutEffect, useRef } from "preact/hooks";
import { html } from "workbook/html.js";

const ROWS = [
  ["Add a state", "Double-click or double-tap empty space", "N"],
  ["Select", "Click or tap", "Tab, Shift+Tab"],
  [
    "Add an arrow",
    "Drag from a state's rim or handle, or tap the source and then the target. " +
      "Dropping on empty space adds a state.",
    "A, arrow keys (N for a new state), Enter",
  ],
  ["Add a loop", "Drag back to the same state, or press Loop", "L"],
  ["Label", "Type a,b or press the symbols; eps gives ε. Double-click to change it.", "Enter"],
  ["Accepting", "Double-click the state", "F or Space"],
  ["Start", "Select the state and press Start", "S"],
  ["Rename", "Select the state and press Rename", "Enter or F2"],
  ["Move", "Drag the state's middle", "Arrow keys; finely with Shift"],
  ["Move an arrow's end", "Select the arrow and drag the end", "T (target), Shift+T (source)"],
  ["Delete", "Select it and press Delete", "Delete or Backspace"],
  ["Undo, redo", "Press Undo or Redo", "Ctrl+Z, Ctrl+Shift+Z (⌘ on a Mac)"],
  ["Pan", "Drag empty space, or use two fingers", "Escape, then arrow keys"],
  ["Zoom, fit", "Ctrl and the wheel, or pinch", "−, +, 0"],
  ["Lay out afresh", "Press Tidy", "Shift+L"],
];

export function Help() {
  const table = useRef(/** @type {HTMLTableElement | null} */ (null));
  useLayoutEffect(() => {
    table.current?.rows[3].scrollIntoView({ block: "nearest" });
  }, []);
  return html`<table ref=${table} class="canvas-help" aria-label="Gestures and keys">
    <thead>
      <tr>
        ${["To", "Mouse or touch", "Keyboard"].map((name) => html`<th scope="col">${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${ROWS.map(
        ([task, gesture, keys]) =>
          html`<tr>
            <th scope="row">${task}</th>
            <td>${gesture}</td>
            <td>${keys}</td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}
