/**
 * What can be done to the selection. Each action is both a button and a key.
 * @import {Editor} from "workbook/canvas/editor.js"
 * @typedef {{name: string, keys: string[], run: () => void, pressed?: boolean}} Action
 */

/** Backspace belongs to typing. On a Mac, Delete is Fn+Backspace, and ⌘+Backspace is as usual. */
const DELETE = ["Delete", "Control+Backspace"];
const EDIT = ["Enter", "F2", "Space", "Backspace"];
const ROLES = {
  accepting: { name: "Accepting", keys: ["Alt+F"] },
  rejecting: { name: "Rejecting", keys: ["Alt+X"] },
};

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
    return [{ name, keys: ["Enter", "Space"], run: () => editor.land(state, "chosen") }, cancel];
  }
  if (state) {
    const output = { name: "Output", keys: ["Alt+O"], run: () => editor.editOutput(state) };
    return [
      { name: "Arrow", keys: ["Alt+A"], run: () => editor.choose({ kind: "new", from: state }) },
      { name: "Loop", keys: ["Alt+L"], run: () => editor.connect(state, state, "chosen") },
      {
        name: "Start",
        keys: ["Alt+S"],
        run: () => editor.toggleStart(state),
        pressed: state.start,
      },
      ...editor.kind.roles.map((role) => {
        return {
          ...ROLES[role],
          run: () => editor.toggleRole(state, role),
          pressed: !!state[role],
        };
      }),
      ...(editor.kind.hasOutputs ? [output] : []),
      { name: "Rename", keys: EDIT, run: () => editor.edit(state) },
      { name: "Delete", keys: DELETE, run: () => editor.remove(state) },
    ];
  }
  if (!edge) return [];
  const unbend = { name: "Unbend", keys: ["Alt+U"], run: () => editor.unbend(edge) };
  return [
    { name: "Edit label", keys: EDIT, run: () => editor.edit(edge) },
    { name: "Change target", keys: ["Alt+T"], run: () => editor.choose({ kind: "to", edge }) },
    { name: "Change source", keys: ["Alt+S"], run: () => editor.choose({ kind: "from", edge }) },
    ...(edge.bend === undefined ? [] : [unbend]),
    { name: "Delete", keys: DELETE, run: () => editor.remove(edge) },
  ];
}
