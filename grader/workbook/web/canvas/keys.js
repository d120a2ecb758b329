/**
 * Turns keys into the editor's commands. Tab is never taken, so the focus can always leave.
 * A plain letter is never a command: it names the selected state or labels the selected arrow.
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Point} from "workbook/canvas/geometry.js"
 */

import { actionsOf } from "workbook/canvas/actions.js";

/** @type {Record<string, Point | undefined>} */
const DIRECTIONS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
export const ZOOM_STEP = 1.25;

/**
 * Such as "Alt+A" or "Control+Shift+Z", whatever Caps Lock says. ⌘ counts as Control.
 * @param {KeyboardEvent} event
 */
function nameOf({ key, code, shiftKey, altKey, ctrlKey, metaKey }) {
  const isLetter = /^[a-z]$/i.test(key);
  // On a Mac, Option and a letter make another sign. On Windows, Control and Alt are AltGr.
  if (altKey && !ctrlKey) return `Alt+${isLetter ? key.toUpperCase() : code.replace("Key", "")}`;
  const name = isLetter
    ? (shiftKey ? "Shift+" : "") + key.toUpperCase()
    : key.replace(" ", "Space");
  return (ctrlKey && !altKey) || metaKey ? `Control+${name}` : name;
}

/** The sign that a key types, if any. @param {KeyboardEvent} event */
function signOf({ key, altKey, ctrlKey, metaKey }) {
  const isCommand = metaKey || (ctrlKey && !altKey) || (altKey && !ctrlKey && /^\w$/.test(key));
  return [...key].length === 1 && !isCommand ? key : "";
}

/**
 * @param {Editor} editor
 * @param {Point} way
 * @param {boolean} finely
 */
function steer(editor, way, finely) {
  const { state, machine } = editor;
  if (editor.aim) {
    const index = machine.states.findIndex((each) => each === state) + way.x + way.y;
    editor.select(machine.states.at(index % machine.states.length) ?? null);
  } else if (state && editor.editable) {
    const length = finely ? 2 : 20;
    editor.nudge(state, { x: way.x * length, y: way.y * length });
  } else {
    editor.camera.pan(-way.x * 40, -way.y * 40);
    editor.redraw();
  }
}

/**
 * @param {Editor} editor
 * @param {KeyboardEvent} event
 * @returns {(() => void) | undefined}
 */
function commandFor(editor, event) {
  const name = nameOf(event);
  const inDrawing = event.target instanceof SVGElement;
  if (!inDrawing && (name === "Enter" || name === "Space")) return undefined;
  const action = actionsOf(editor).find((each) => each.keys.includes(name));
  if (action) return action.run;
  const [item, sign] = [editor.state ?? editor.edge, signOf(event)];
  if (item && sign && name !== "Alt+N" && editor.editable && !editor.aim) {
    const typed = editor.typing?.moves?.at(-1)?.[0] ?? editor.typing?.text ?? "";
    return () => editor.edit(item, typed + sign);
  }
  const way = DIRECTIONS[name];
  const nothingToPan = !editor.editable && editor.camera.shows(editor.scene.box);
  if (way && inDrawing && !nothingToPan) return () => steer(editor, way, event.shiftKey);
  /** @type {Record<string, () => void>} */
  const viewing = {
    "+": () => editor.zoom(ZOOM_STEP),
    "=": () => editor.zoom(ZOOM_STEP),
    "-": () => editor.zoom(1 / ZOOM_STEP),
    0: () => editor.fit(),
  };
  /** @type {Record<string, () => void>} */
  const editing = {
    "Alt+N": () => editor.addState(),
    "Control+Z": () => editor.travel("undo"),
    "Control+Shift+Z": () => editor.travel("redo"),
    "Control+Y": () => editor.travel("redo"),
    "?": () => editor.toggleHelp(),
    Space: () => {}, // or it would scroll the drawing away from under the pointer
    Escape: () => {
      editor.helping = false;
      editor.cancel();
      editor.select(null);
    },
  };
  return viewing[name] ?? (editor.editable ? editing[name] : undefined);
}

/**
 * @param {Editor} editor
 * @param {KeyboardEvent} event
 */
export function onKey(editor, event) {
  const command = commandFor(editor, event);
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  // The focused state or arrow may be about to go.
  if (event.target instanceof SVGElement) editor.wantsFocus = true;
  command();
}
