/**
 * What can be done to the selection. Each action is both a button and a key.
 * @import {Editor} from "workbook/canvas/editor.js"
 * @typedef {{name: string, keys: string[], run: () => void, pressed?: boolean}} Action
 */

const DELETE = ["Delete", "Backspace"];
const EDIT = ["Enter", "F2"];

/**
 * @param {Editor} editor
 * @returns {Action[]}
 */
export function actionsOf(editor) {
  const { state, edge, aim } = editor;
  if (!editor.editable || editor.pointer) return [];
  if (aim) {
    const cancel = { name: "Cancel", keys: ["Escape"], run: () => editor.cancel() };
    if (!state) return [cancel];
    const name = `${aim.kind === "from" ? "From" : "To"} ${state.name}`;
    return [{ name, keys: ["Enter", "Space"], run: () => editor.land(state) }, cancel];
  }
  if (state) {
    return [
      { name: "Arrow", keys: ["A"], run: () => editor.choose({ kind: "new", from: state }) },
      { name: "Loop", keys: ["L"], run: () => editor.connect(state, state) },
      { name: "Start", keys: ["S"], run: () => editor.toggleStart(state), pressed: state.start },
      {
        name: "Accepting",
        keys: ["F", "Space"],
        run: () => editor.toggleAccepting(state),
        pressed: state.accepting,
      },
      { name: "Rename", keys: EDIT, run: () => editor.edit(state) },
      { name: "Delete", keys: DELETE, run: () => editor.remove(state) },
    ];
  }
  if (!edge) return [];
  return [
    { name: "Edit label", keys: [...EDIT, "Space"], run: () => editor.edit(edge) },
    { name: "Change target", keys: ["T"], run: () => editor.choose({ kind: "to", edge }) },
    { name: "Change source", keys: ["Shift+T"], run: () => editor.choose({ kind: "from", edge }) },
    { name: "Delete", keys: DELETE, run: () => editor.remove(edge) },
  ];
}
