/**
 * The list of gestures and keys.
 * @import {Kind} from "workbook/canvas/kinds.js"
 */

import { useLayoutEffect, useRef } from "preact/hooks";
import { html } from "workbook/html.js";

const ROWS = [
  ["Add a state", "Double-click or double-tap empty space", "Alt+N (⌥ on a Mac)"],
  ["Select", "Click or tap", "Tab, Shift+Tab"],
  [
    "Add an arrow",
    "Drag from a state's rim, or from anywhere in it with Shift. Dropping on empty space adds a " +
      "state. With a finger, also tap the source and then the target.",
    "Alt+A, arrow keys (Alt+N for a new state), Enter",
  ],
  ["Add a loop", "Drag back to the same state, Shift-click it, or press Loop", "Alt+L"],
  ["Label", "Type a,b or press the symbols; eps gives ε. Double-click to change it.", "Type"],
  ["Accepting", "Double-click the state", "Alt+F"],
  ["Rejecting", "Select the state and press Rejecting", "Alt+X"],
  ["Output", "Double-click the state, or press Output", "Alt+O"],
  ["Start", "Select the state and press Start, or Shift-drag to it from empty space", "Alt+S"],
  ["Rename", "Select the state and type, or press Rename", "Type, or Enter"],
  ["Move", "Drag the state's middle", "Arrow keys; finely with Shift"],
  ["Bend an arrow", "Drag its line or its label; Unbend takes that back", "Alt+U unbends"],
  ["Move an arrow's end", "Select the arrow and drag a dot", "Alt+T (target), Alt+S (source)"],
  ["Delete", "Select it and press Delete", "Delete (⌘+Backspace on a Mac)"],
  ["Undo, redo", "Press Undo or Redo", "Ctrl+Z, Ctrl+Shift+Z (⌘ on a Mac)"],
  ["Pan", "Drag empty space, or use two fingers", "Escape, then arrow keys"],
  ["Zoom, fit", "Ctrl and the wheel, or pinch", "Escape, then −, + or 0"],
];

/** @type {(kind: Kind) => string[][]} */
function rowsFor({ roles, moves, hasOutputs }) {
  const absent = [
    !roles.includes("accepting") && "Accepting",
    !roles.includes("rejecting") && "Rejecting",
    !hasOutputs && "Output",
  ];
  const label = moves && [
    "Label",
    `${moves.help} Double-click to change it. For another transition, press Add a transition, or draw the ` +
      "arrow again.",
    `Type ${moves.example}; Shift+Enter adds a transition`,
  ];
  return ROWS.filter(([task]) => !absent.includes(task)).map((row) =>
    label && row[0] === "Label" ? label : row,
  );
}

/** @param {{kind: Kind}} props */
export function Help({ kind }) {
  const rows = rowsFor(kind);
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
      ${rows.map(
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
